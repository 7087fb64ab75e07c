import type { Command } from 'commander';

export function addWhatIf(_program: Command): void {}
