import { readFileSync } from 'node:fs';

export const read = (name) => JSON.parse(readFileSync(`examples/${name}.json`, 'utf8'));
const conveyor = read('conveyor');

/** The conveyor has no coupling, so it is also run with one: that multiplies its combinations by 65. */
export const JOBS = {
  induction: conveyor,
  'induction with coupling': { ...conveyor, drive: { ...conveyor.drive, coupling: 'output' } },
  servo: read('servo-axis'),
};
