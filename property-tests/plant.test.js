import fc from 'fast-check';
import { expect, test } from 'vitest';
import { select } from '../src/node/api.js';
import { plan } from '../src/node/plan.js';

const axis = fc
  .record({
    torque: fc.integer({ min: 30, max: 300 }),
    rpm: fc.integer({ min: 45, max: 75 }),
    quantity: fc.integer({ min: 1, max: 4 }),
  })
  .map(({ torque, rpm, quantity }) => ({
    quantity,
    job: { load: { type: 'shaft', torque: `${torque} Nm` }, motion: { speed: `${rpm} rpm` } },
  }));
const filters = { only: ['RCV 302', 'RCV 352'], motors: 'nord-*-4' };

/** The least loss over every combination of the trains that `select` lists. */
function leastLoss(lists, quantities, fits, picks = []) {
  if (picks.length === lists.length)
    return fits(picks)
      ? picks.reduce((sum, { powerLossW }, at) => sum + quantities[at] * powerLossW, 0)
      : Infinity;
  return Math.min(...lists[picks.length].map((pick) => leastLoss(lists, quantities, fits, [...picks, pick])));
}

test('a plan of real jobs is as good as trying every combination', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(axis, { minLength: 2, maxLength: 3 }),
      fc.integer({ min: 1, max: 2 }),
      fc.integer({ min: 1, max: 2 }),
      async (axes, maxGearboxes, maxMotors) => {
        const lists = [];
        for (const { job } of axes) lists.push((await select(job, { ...filters, top: Infinity })).results);
        const distinct = (picks, role) => new Set(picks.map((pick) => pick[role].id)).size;
        const fits = (picks) =>
          distinct(picks, 'gearbox') <= maxGearboxes && distinct(picks, 'motor') <= maxMotors;
        const least = leastLoss(
          lists,
          axes.map(({ quantity }) => quantity),
          fits,
        );
        const found = await plan(
          { axes, maxGearboxes, maxMotors },
          { ...filters, objective: 'loss', tradeOff: 'none' },
        );
        expect(found.status).toBe(least === Infinity ? 'infeasible' : 'optimal');
        expect(found.value ?? Infinity).toBeCloseTo(least, 1);
        expect(fits(found.axes)).toBe(true);
      },
    ),
    { numRuns: 8 },
  ));
