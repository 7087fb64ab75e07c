import { expect, test } from 'vitest';
import { explain, select } from '../../src/index.js';
import { bundledLibrary } from '../../src/library/bundled.js';
import { example, shaftJob } from '../support/jobs.js';
import { checkOf, expectWithin } from './support.js';

const actuator = example('small-planetary');
const parts = bundledLibrary()
  .parts('gearbox')
  .parts.filter(({ maker }) => maker === 'IMS Gear');
const rowsOf = (wanted) => parts.filter(({ model }) => model === wanted).map(({ values }) => values);

test.each([{ only: 'PM*' }, {}])('the actuator takes PM52 at 596.3, with the filter %j', async (filter) => {
  const { results } = await select(actuator, filter);
  expect(results[0]).toMatchObject({ gearbox: { model: 'PM52' }, ratio: 596.3, leansOn: [] });
  expect(results.map(({ gearbox }) => gearbox.model)).not.toContain('PM42');
  const figure = (name) => results[0].figures.find(({ id }) => id === name).value;
  expectWithin(figure('plain-motor-torque'), 0.031, 0.005);
  expectWithin(figure('factored-motor-torque'), 0.0526);
});

test('PM42 is rejected at 20.4 Nm against an inferred 15', async () => {
  const explanation = await explain(actuator, { gearbox: 'imsgear-pm42-596.3' });
  expect(checkOf(explanation, 'ims.torque')).toMatchObject({ verdict: 'fail', demand: 20.4, limit: 15 });
  expect(explanation.leansOn.map(({ basis }) => basis)).toContain('inferred');
});

test('no induction motor is put on one', async () => {
  const { feasible, undecided } = await select(shaftJob(10, 14), { only: 'IMS Gear' });
  expect(feasible + undecided).toBe(0);
});

test('with a servo motor it is undecided, until the maker confirms the fit', async () => {
  const job = shaftJob(10, 30, { drive: { motorType: 'servo' } });
  const options = { only: 'PM72', motors: 'iSH*', top: 1 };
  const open = await select(job, options);
  expect(open.feasible).toBe(0);
  expect(open.undecidedResults[0].notChecked.map(({ check }) => check)).toContain('ims.motor-adapter');
  expect((await select({ ...job, factors: { takesMotor: true } }, options)).feasible).toBeGreaterThan(0);
});

const STAGES = [3.706, 4.286, 5.182, 6.75];
const LOW_NOISE_STAGES = [3.65, 4.59, 5.36, 6.55, 8.63];

const products = (first, stages) =>
  stages === 1 ? first : products(first, stages - 1).flatMap((ratio) => STAGES.map((stage) => ratio * stage));

test('every ratio is the product of its number of stages, and of no other number', () => {
  const faulty = parts.filter(({ model, values: { ratio, stages } }) => {
    const first = model.endsWith('LN') && model !== 'PM32 LN' ? LOW_NOISE_STAGES : STAGES;
    const counts = [1, 2, 3, 4].filter((count) =>
      products(first, count).some((product) => Math.abs(product / ratio - 1) < 0.002),
    );
    return String(counts) !== String(stages);
  });
  expect(faulty.map(({ id }) => id)).toEqual([]);
});

test.each([
  ['PK22', 68, 4, 0.2, 0.7],
  ['PM22', 68, 4, 0.6, 1],
  ['PM32 LN', 68, 4, 0.8, 4.5],
  ['PM52 LN', 72, 4, 4, 25],
  ['PM62', 33, 3, 8, 50],
  ['PM105 LN', 36, 3, 35, 195],
  ['PM120', 33, 3, 50, 300],
])('%s has %i ratios, and the top of its span only with %i stages', (model, count, most, low, high) => {
  const rows = rowsOf(model);
  expect(rows).toHaveLength(count);
  expect(rows.filter(({ stages, ratedTorque }) => ratedTorque !== (stages === most ? high : low))).toEqual(
    [],
  );
});

test('the low-noise range covers PM32 to PM105', () => {
  const models = new Set(parts.map(({ model }) => model).filter((model) => model.endsWith('LN')));
  expect(models).toEqual(new Set([32, 42, 52, 62, 72, 81, 105].map((size) => `PM${size} LN`)));
});
