import { execFileSync } from 'node:child_process';
import { median, ms, times } from './measure.js';

const RUNS = 21;

function wallTime(args) {
  const start = performance.now();
  execFileSync(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  return performance.now() - start;
}

/** The two commands take turns, so that a slow moment of the machine falls on both. */
export function startup(file) {
  const pairs = Array.from({ length: RUNS }, () => [
    wallTime(['-e', '0']),
    wallTime(['dist/cli.js', 'select', file]),
  ]);
  const [bare, whole] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])));
  return [
    [
      `gearfit select ${file}, the whole process, against node -e 0`,
      `${ms(whole)} against ${ms(bare)}`,
      `${times(whole / bare)} as long`,
    ],
  ];
}
