import { expect, test } from 'vitest';
import { demand, explain, plan } from '../../src/index.js';
import { checkOf, expectWithin } from './support.js';

const RPM = Math.PI / 30;
/** Motive 80B-6 as printed: power, speed, starting torque ratio, efficiency and inertia. */
const MOTOR = [550, 920 * RPM, 2, 0.69, 0.0019];
/** The running efficiency of SW 050 at i 30, and the thermal power of RCV 552 at 20 °C, in kW. */
const [WORM, THERMAL] = [0.72, 17.5];
const shaft = (torque, speed, { load, ...rest } = {}) => ({
  load: { type: 'shaft', torque: `${torque} Nm`, ...load },
  motion: { speed: `${speed} rpm` },
  ...rest,
});
const servo = { motorType: 'servo' };
const burst = (torque, speed, on, off, drive) => ({
  load: {
    type: 'spectrum',
    cases: [
      { torque: `${torque} Nm`, speed: `${speed} rpm`, time: `${on} min` },
      { torque: '0 Nm', speed: '0 rpm', time: `${off} min` },
    ],
  },
  drive,
});
const small = { gearbox: 'neugart-ple040-15', motor: 'beckhoff-am8021-0b' };
const judge = async (job, parts, check) => checkOf(await explain(job, parts), check);

test('a coupling carries the breakaway torque of a load with little inertia', async () => {
  const load = { inertia: '0.01 kgm2', breakawayTorque: '200 Nm' };
  const job = shaft(60, 50, { load, drive: { coupling: 'output' } });
  const parts = { gearbox: 'varmec-rcv202a-28.13', motor: 'motive-80a-4', coupling: 'ktr-gs24-98sha' };
  const check = await judge(job, parts, 'ktr-rotex-gs.shock-torque');
  expect(check).toMatchObject({ verdict: 'fail', demand: 200, limit: 120 });
});

test('a small servo motor overheats in a slow cycle whose RMS torque it has', async () => {
  const check = await judge(burst(11, 100, 2, 8, servo), small, 'beckhoff.rms-torque');
  // A first-order motor with a 10-minute constant, stepped second by second until it settles.
  const torque = 11 / 15 / 0.97 + 0.05;
  let [heat, hottest] = [0, 0];
  for (let second = 0; second < 12_000; second++) {
    heat += ((second % 600 < 120 ? torque ** 2 : 0) - heat) / 600;
    hottest = Math.max(hottest, heat);
  }
  expect(torque * Math.sqrt(0.2)).toBeLessThan(check.limit);
  expectWithin(check.demand, Math.sqrt(hottest));
  expect(check.verdict).toBe('fail');
});

test('a motor without Z0 is rejected when the heat of its rotor alone is too much', async () => {
  const job = shaft(100, 50, { load: { inertia: '5 kgm2' }, duty: { startsPerHour: 600 } });
  const parts = { gearbox: 'varmec-rcv252a-19.35', motor: 'motive-80b-6' };
  const check = await judge(job, parts, 'induction-motor.start-heat');
  const [power, speed, starting, efficiency, rotor] = MOTOR;
  const rated = power / speed;
  const load = 100 / 19.35 / 0.95;
  const startTime = ((rotor + 5 / 19.35 ** 2 / 0.95) * speed) / (starting * rated - load);
  const running = power * (1 / efficiency - 1) * (0.4 + 0.6 * (load / rated) ** 2);
  expectWithin(check.demand, running + (starting * rated * speed * startTime) / 2 / 6);
  expect(check.verdict).toBe('fail');
});

test("a worm's efficiency at rest does not soften the start of a 6-pole motor", async () => {
  const parts = { gearbox: 'motovario-sw050-30', motor: 'motive-80b-6' };
  const check = await judge(shaft(20, 30), parts, 'motovario-sw.start-torque');
  const [power, speed, starting] = MOTOR;
  expectWithin(check.demand, (power / speed) * starting * 30 * WORM);
});

test('a 90-minute run earns no credit for short running, whatever the duty cycle', async () => {
  const limit = async (startsPerHour) => {
    const job = shaft(400, 260, { duty: { dutyCycle: '15 %', startsPerHour } });
    const parts = { gearbox: 'varmec-rcv552-5.5', motor: 'motive-160l-4' };
    return (await judge(job, parts, 'varmec-rcv.thermal')).limit;
  };
  expectWithin(await limit(0.1), THERMAL * 0.9);
  expectWithin(await limit(1), THERMAL * 0.9 * 1.7);
});

test.each([
  ['train.load-inertia', shaft(5, 100, { drive: servo, require: { maxInertiaRatio: 3 } })],
  ['neugart.bearing-life', shaft(5, 100, { drive: servo, outputShaft: { radialLoad: '190 N' } })],
])('%s is listed as not checked', async (id, job) => {
  expect(await judge(job, small, id)).toMatchObject({ verdict: 'unknown', essential: false });
});

test('a gearbox with no top speed is undecided at 8900 rpm from a servo motor', async () => {
  const job = shaft(20, 200, { drive: { ...servo, coupling: 'input' } });
  const parts = { gearbox: 'imsgear-pm105ln-44.69', motor: 'beckhoff-am8023-0f' };
  expect(await judge(job, parts, 'ims.servo-speed')).toMatchObject({ verdict: 'unknown', essential: true });
});

test('the mains limit no torque', async () => {
  await expect(demand(shaft(100, 50, { drive: { torqueLimit: '5 Nm' } }))).rejects.toThrow(/on the mains/);
});

test("the supply carries the motor's loss under load, not its mean over the rests", async () => {
  const parts = { gearbox: 'varmec-rcv252a-19.35', motor: 'motive-80b-6' };
  const job = { ...burst(100, 48, 1, 9, { motorType: 'induction' }), parts };
  const { totals } = await plan({ axes: [{ name: 'mixer', job }] });
  const [power, speed, , efficiency] = MOTOR;
  const drawn = (100 / 19.35 / 0.95) * speed;
  const loss = power * (1 / efficiency - 1) * (0.4 + 0.6 * (drawn / power) ** 2);
  expectWithin(totals.supplyPowerW, drawn + loss);
});
