// Worked examples from the web that need a part. Where a source slipped, the figure is the recomputed one.
import { expect, test } from 'vitest';
import { explain } from '../../src/index.js';
import { calc } from '../../src/node/calc.js';
import { checkOf, expectWithin, valueOf } from './support.js';

const direct = { rules: 'as-given', ratio: 1, efficiency: 1 };

// https://tt-net.tsubakimoto.co.jp/tecs/engd/gen/engd_gen_gbv_sen_rei_myt.asp?lang=en
test('sprocket on a bevel gearbox: this maker puts its service factor of 1.5 in the radial load', async () => {
  const radialWith = async (elementFactor) => {
    const explanation = await explain({
      load: { type: 'shaft', power: '10 kW' },
      motion: { speed: '1750 rpm' },
      drive: { inputSpeed: '1750 rpm' },
      outputShaft: { element: 'chain', diameter: '100 mm' },
      parts: { gearbox: { ...direct, radialLoad: '2303 N' } },
      factors: { elementFactor },
    });
    return checkOf(explanation, 'as-given.radial-load');
  };
  expectWithin((await radialWith(1)).demand, 1091.35);
  const factored = await radialWith(1.5);
  expectWithin(factored.demand, 1637.02);
  expect(factored.verdict).toBe('pass');
});

// http://www.merkle-korff.com/technical_advice.asp?id=50
test.each([
  ['chain', 20],
  ['toothed-belt', 30],
])('10 lb-in on a %s of 1 in pulls with %i lbf', async (element, pull) => {
  const values = { steadyTorque: '10 lb-in', 'shaft.diameter': '1 in', element };
  const answer = await calc('varmec-rcv', { names: ['radialDemand'], values, units: 'us' });
  expectWithin(valueOf(answer, 'radialDemand'), pull);
});

// https://static.nbk1560.com/en-US/resources/coupling/article/jaw-material/
test("pump coupling: the size that carries the torque cannot take the motor's shaft", async () => {
  const explanation = await explain({
    load: { type: 'shaft', power: '15 kW' },
    motion: { speed: '1750 rpm' },
    drive: { inputSpeed: '1750 rpm', coupling: 'output' },
    outputShaft: { drivenDiameter: '35 mm' },
    parts: {
      gearbox: { ...direct, outputShafts: ['42 mm'] },
      // The source's size carries the torque; any rating above it will do.
      coupling: { ratedTorque: '100 Nm', minBore: '10 mm', maxBore: '38 mm' },
    },
  });
  expectWithin(checkOf(explanation, 'coupling.torque').demand, 81.8511);
  expect(explanation.failures).toMatchObject([{ id: 'coupling.bore', demand: 42, limit: 38 }]);
});

// https://de.scribd.com/document/93409804/Kupplungsauslegung-Nach-DIN-740
test.each([
  ['the full breakdown torque', {}, 369.758],
  ["the source's breakdown less running torque", { drivePeak: '197.67 Nm' }, 248.237],
])('DIN 740 pump drive, with %s as the shock', async (_, factors, shock) => {
  const motor = {
    ratedPower: '18.5 kW',
    ratedSpeed: '1500 rpm',
    startingTorqueRatio: 2.5,
    inertia: '0.13 kgm2',
  };
  const job = {
    load: { type: 'shaft', power: '15.2 kW', inertia: '0.3 kgm2' },
    motion: { speed: '1500 rpm' },
    duty: { ambient: '50 °C', shock: 'heavy' },
    drive: { coupling: 'output' },
    parts: { gearbox: direct, motor },
    factors,
  };
  const answer = await calc('coupling', { job, names: ['ratedDemand', 'shockTorque'] });
  expectWithin(valueOf(answer, 'ratedDemand'), 135.473);
  expectWithin(valueOf(answer, 'shockTorque'), shock);
});

// https://www.faulhaber.com/en/support/gearheads/
test('DC gearhead: the efficiency divides (the source multiplies by 1.3, which is 9 % low)', async () => {
  const { figures } = await explain({
    load: { type: 'shaft', torque: '71 mNm' },
    drive: { ratio: 43 },
    parts: { gearbox: { rules: 'as-given', ratio: 43, efficiency: 0.7 } },
  });
  expectWithin(figures.find(({ id }) => id === 'motor-torque').value, 2.3588e-3);
});
