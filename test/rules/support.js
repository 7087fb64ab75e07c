import { expect } from 'vitest';

export const checkOf = ({ checks }, id) => checks.find((check) => check.id === id);

export const valueOf = ({ values }, name) => values.find((value) => value.name === name).value;

export function expectWithin(found, expected, tolerance = 0.001) {
  expect(Math.abs(found / expected - 1), `${found} against ${expected}`).toBeLessThan(tolerance);
}
