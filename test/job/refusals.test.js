import { expect, test } from 'vitest';
import { resolveJob } from '../../src/job/resolve.js';
import { problemsOf } from './helpers.js';

const belt = { type: 'linear', mass: '100 kg', diameter: '200 mm', friction: 0.1 };
const shaft = (rest) => ({ load: { type: 'shaft', torque: '100 Nm' }, motion: { speed: '60 rpm' }, ...rest });
const axis = (load, rest) => ({ load: { ...belt, ...load }, motion: { speed: '1 m/s' }, ...rest });
const moving = (motion) => axis({}, { motion: { speed: '1 m/s', ...motion } });
const body = (solid) => shaft({ load: { type: 'rotary', frictionTorque: '1 Nm', bodies: [solid] } });
const spectrum = (...times) => ({
  load: { type: 'spectrum', cases: times.map((time) => ({ torque: '1 Nm', speed: '9 rpm', time })) },
});
const ramp = { time: '1 s', speed: '1 m/s' };

test.each([
  ['load.power', /beside load.torque/, shaft({ load: { type: 'shaft', torque: '1 Nm', power: '1 kW' } })],
  ['load.torque', /missing/, shaft({ load: { type: 'shaft' } })],
  ['load.power', /without a speed/, { load: { type: 'shaft', power: '1 kW' }, drive: { ratio: 10 } }],
  ['load', /no torque at all/, axis({ friction: 0 })],
  ['load.mass', /no unit/, axis({ mass: 100 })],
  ['load.mass', /too small/, axis({ mass: '-5 kg' })],
  ['load.mass', /backwards/, axis({ mass: '400 to 300 kg' })],
  ['load.efficiency', /"86 %"/, axis({ efficiency: 86 })],
  ['load.drives', /whole/, axis({ drives: '1.5' })],
  ['load.emptyMass', /more than/, axis({ emptyMass: '200 kg' })],
  ['load.friction', /wood on steel/, axis({ friction: 'wood on stel' })],
  ['load.element', /another part/, axis({ element: 'gear' }, { drive: { coupling: 'output' } })],
  [
    'load.axleDiameter',
    /missing/,
    axis({}, { load: { type: 'travel', mass: '1 t', wheelDiameter: '1 m', bearingFriction: 0.005 } }),
  ],
  ['load.axis', /off centre/, body({ shape: 'point', mass: '1 kg', offset: '1 m' })],
  [
    'load.bodies[0].width',
    /does not enter/,
    body({ shape: 'disc', mass: '1 kg', diameter: '1 m', width: '1 m' }),
  ],
  ['load.bodies[0].thickness', /missing/, body({ shape: 'disc', density: '2700 kg/m3', diameter: '1 m' })],
  ['load.cases', /add up to 70 %/, spectrum('30 %', '40 %')],
  ['load.cases[1].time', /mixed/, spectrum('30 %', '4 s')],
  ['load.cases[0].time', /no unit/, spectrum(1)],
  ['motion.speed', /own speeds/, { ...spectrum('1 s'), motion: { speed: '1 rpm' } }],
  ['motion.speed', /missing/, shaft({ motion: {} })],
  ['motion.speed', /this one turns/, shaft({ motion: { speed: '1 m/s' } })],
  ['motion.speed', /m\/s or rpm/, moving({ speed: '3 kg' })],
  ['motion.acceleration', /beside/, moving({ accelTime: '1 s', acceleration: '1 m/s2' })],
  ['motion.dwell', /needs a move/, moving({ dwell: '1 s' })],
  ['motion.segments[1].speed', /end at rest/, axis({}, { motion: { segments: [ramp, ramp] } })],
  ['motion.trace', /names a file/, { load: { type: 'shaft' }, motion: { trace: 'log.csv' } }],
  ['transmission.efficiency', /missing/, shaft({ transmission: { type: 'gear', ratio: 2 } })],
  ['transmission.ratio', /beside/, shaft({ transmission: { type: 'chain', ratio: 2, teeth: [10, 20] } })],
  [
    'transmission.pitch',
    /without the teeth/,
    shaft({ transmission: { type: 'chain', ratio: 2, pitch: '1 in' } }),
  ],
  ['duty.machine', /crusher/, shaft({ duty: { machine: 'crushr' } })],
  ['duty.hoursPerDay', /24/, shaft({ duty: { hoursPerDay: 25 } })],
  ['drive.ratio', /140 rpm.*60 rpm/, shaft({ drive: { inputSpeed: '1400 rpm', ratio: 10 } })],
  ['drive.inputSpeed', /own speed/, shaft({ drive: { motorType: 'servo', inputSpeed: '1400 rpm' } })],
  ['drive.inputSpeed', /no range/, shaft({ drive: { inputSpeed: '900 to 1400 rpm' } })],
  ['outputShaft.distance', /no radial load/, shaft({ outputShaft: { distance: '20 mm' } })],
  ['outputShaft.drivenDiameter', /coupling/, shaft({ outputShaft: { drivenDiameter: '20 mm' } })],
  ['require.minMargin', /"10 %"/, shaft({ require: { minMargin: 10 } })],
  ['require.ip', /not an IP code/, shaft({ require: { ip: 'tight' } })],
  ['require.brakeLife', /needs a brake/, shaft({ drive: { brake: false }, require: { brakeLife: '100 h' } })],
  [
    'duty.startsPerHour',
    /7 ranges/,
    axis(
      { mass: '1..2 kg', diameter: '1..2 m', friction: '0..1', force: '1..2 N', drives: '1..2' },
      { duty: { hoursPerDay: '1..2', startsPerHour: '1..2' } },
    ),
  ],
])('%s: %s', (field, words, job) => {
  const [problem] = problemsOf(job);
  expect(problem?.field).toBe(field);
  expect(`${problem.cause} ${problem.remedy}`).toMatch(words);
});

test('all bad quantities are reported at once, with their lines', () => {
  const document = {
    value: axis({ mass: '1 m', diameter: '1 kg' }),
    file: 'job.json',
    lineOf: (path) => (path[1] === 'mass' ? 3 : 4),
  };
  expect(() => resolveJob(document, {})).toThrow(/job.json:3: load.mass[^]*job.json:4: load.diameter/);
});
