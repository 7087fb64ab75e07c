import { expect, it } from 'vitest';
import { nearest, suggest } from '../../src/input/nearest.js';

const KEYS = ['mass', 'wheelDiameter', 'friction', 'hoursPerDay'];

it.each([
  ['masse', 'mass'],
  ['msas', 'mass'],
  ['hours_per_day', 'hoursPerDay'],
  ['diameter', 'wheelDiameter'],
  ['colour', undefined],
  ['', undefined],
])('finds what %j was meant to be', (word, meant) => expect(nearest(word, KEYS)).toBe(meant));

it('suggests a word, or else lists a few', () => {
  expect(suggest('mas', new Set(KEYS).values())).toBe('Did you mean "mass"?');
  expect(suggest('colour', ['a', 'b'])).toBe('Use one of: a, b.');
  expect(suggest('colour', 'abcdefghijklmno')).toMatch(/k, l and 3 more\.$/);
});
