import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { parse } from 'yaml';
import { InputError } from '../../src/input/errors.js';
import { describeDemand } from '../../src/job/demand.js';
import { resolveJob } from '../../src/job/resolve.js';

export const RPM = Math.PI / 30;

const names = (values) =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, { value, source: 'test' }]));

export const VOCABULARY = {
  'load.friction': names({ 'wood on steel': 0.6, 'belt on steel': 0.25 }),
  'load.breakawayFriction': names({ 'wood on steel': 0.75 }),
  'load.rollingLever': names({ 'steel on steel': 0.0005 }),
  'transmission.efficiency': names({ chain: 0.9 }),
  'duty.machine': names({ fan: 'uniform', crusher: 'heavy' }),
};

export const resolve = (value) => resolveJob({ value }, VOCABULARY);
export const factsOf = (value) => resolve(value).scenarios[0].facts;
export const demandOf = (value) => describeDemand(resolve(value));
export const exampleText = (file) => readFileSync(new URL(`../../examples/${file}`, import.meta.url), 'utf8');
export const example = (file) => parse(exampleText(file));

/** Each expected number, within a share of itself. */
export function expectNear(actual, expected, tolerance = 5e-4) {
  for (const [key, value] of Object.entries(expected)) {
    expect(actual[key], key).toBeTypeOf('number');
    expect(Math.abs(actual[key] - value), `${key}: ${actual[key]} for ${value}`).toBeLessThanOrEqual(
      Math.abs(value) * tolerance + 1e-9,
    );
  }
}

export function problemsOf(value) {
  try {
    resolve(value);
  } catch (error) {
    if (error instanceof InputError) return error.problems;
    throw error;
  }
  return [];
}
