import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { bundledPacks, PAGE, referenceOf } from '../../scripts/reference.js';

test('docs/methods/tables.md is what the packs give', () => {
  const page = readFileSync(PAGE, 'utf8').replaceAll('\r\n', '\n');
  expect(page, 'Run: node scripts/reference.js').toBe(referenceOf(bundledPacks()));
});

test('a table is laid out as its maker prints it', () => {
  const page = referenceOf(bundledPacks());
  expect(page).toContain('| direction | shock | hours a day: ≤ 3 | ≤ 8 | ≤ 24 |');
  expect(page).toContain('| reversing | moderate | 1.6 | 1.7 | 1.9 |');
  expect(page).toContain('| uniform | 16 | 100 | 1.1 |');
});
