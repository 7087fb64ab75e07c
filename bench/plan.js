// Plans conveyors of varied load and speed against the bundled catalogs, through the built command.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ms } from './measure.js';

const CASES = [
  { axes: 20, maxGearboxes: 8, maxMotors: 3 },
  { axes: 200, maxGearboxes: 16, maxMotors: 5 },
];

/** Multiples of an irrational number spread evenly without repeating, and need no seed. */
const spread = (at, step, least, most) => least + (most - least) * (((at + 1) * step) % 1);

export function conveyors(count) {
  return Array.from({ length: count }, (_, at) => ({
    quantity: 1 + (at % 3),
    job: {
      load: {
        type: 'linear',
        mass: `${Math.round(spread(at, Math.SQRT2, 80, 800))} kg`,
        friction: 0.25,
        diameter: '200 mm',
        efficiency: 0.9,
      },
      motion: { speed: `${spread(at, Math.PI, 0.3, 1.2).toFixed(2)} m/s` },
      duty: { hoursPerDay: 16 },
    },
  }));
}

function measure({ axes, maxGearboxes, maxMotors }, folder) {
  const file = join(folder, `plant-${axes}.json`);
  writeFileSync(file, JSON.stringify({ maxGearboxes, maxMotors, axes: conveyors(axes) }));
  const start = performance.now();
  const { stdout, stderr } = spawnSync(process.execPath, ['dist/cli.js', 'plan', file, '--format', 'json'], {
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  const time = performance.now() - start;
  if (!stdout) throw new Error(stderr);
  const { status, value, bound } = JSON.parse(stdout);
  const outcome =
    status === 'feasible'
      ? `a valid plan, ${(100 * (1 - bound / value)).toFixed(0)} % above the bound`
      : status;
  return [
    `plan ${axes} conveyors, at most ${maxGearboxes} gearboxes and ${maxMotors} motors`,
    ms(time),
    outcome,
  ];
}

/** One row a case. The time is the whole command, its trade-off included, under the default time limit. */
export function benchPlan() {
  const folder = mkdtempSync(join(tmpdir(), 'gearfit-bench-'));
  try {
    return CASES.map((each) => measure(each, folder));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
