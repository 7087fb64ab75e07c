// `npm run bench [section...]` prints the table of docs/performance.md.
import { existsSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { bundledLibrary } from '../src/library/bundled.js';
import { loadLibrary } from '../src/node/load-library.js';
import { JOBS, read } from './jobs.js';
import { benchPlan } from './plan.js';
import { billion, measureOne, tenfold } from './scale.js';
import { compare } from './search.js';
import { startup } from './startup.js';

const DATABASE = process.env.MGDB ?? '../shared/mgdb';

async function database() {
  if (!existsSync(DATABASE)) return [['Motor-Gearbox Database', 'skipped: set MGDB to its folder', '']];
  const library = await loadLibrary({ catalogs: [DATABASE], onWarning: () => {} });
  const only = library.catalogs.slice(bundledLibrary().catalogs.length).map(({ value }) => value.maker);
  return [
    ...(await compare('dc, Motor-Gearbox Database', read('dc-actuator'), library, { only })),
    ...(await compare('dc, the database and the bundled gearboxes', read('dc-actuator'), library)).slice(
      0,
      1,
    ),
  ];
}

const SECTIONS = {
  search: Object.entries(JOBS).map(
    ([name, job]) =>
      () =>
        compare(name, job, bundledLibrary()),
  ),
  startup: ['conveyor', 'servo-axis'].map((name) => () => startup(`examples/${name}.json`)),
  scale: ['induction', 'servo'].map((job) => () => tenfold(job)),
  billion: [
    () => billion('induction with coupling', { gearbox: 10, motor: 7 }),
    () => billion('servo', { gearbox: 10, motor: 6, coupling: 2 }),
  ],
  database: [database],
  plan: [benchPlan],
};

const [first, ...rest] = process.argv.slice(2);
if (first === '--child') {
  console.log(JSON.stringify(await measureOne(JSON.parse(rest[0]))));
} else {
  console.log(
    `Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB\n`,
  );
  console.log('| Work | Measured | Result |\n|---|---|---|');
  for (const name of first ? [first, ...rest] : Object.keys(SECTIONS)) {
    for (const measure of SECTIONS[name])
      for (const row of await measure()) console.log(`| ${row.join(' | ')} |`);
  }
}
