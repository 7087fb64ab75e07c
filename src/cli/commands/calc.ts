import type { Command } from 'commander';

export function addCalc(_program: Command): void {}
