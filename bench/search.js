// The search against its two references, in one process.
import assert from 'node:assert/strict';
import { search } from '../solver/search/search.js';
import { judgeTrain } from '../src/audit/verdicts.js';
import { select } from '../src/select/select.js';
import { prepare } from '../src/select/study.js';
import { flatSearch, rolesOf } from './flat.js';
import { count, ms, random, timed, times } from './measure.js';

const SAMPLE = 1000;
const TOP = 10;

export const combinationsOf = (model) =>
  Object.values(rolesOf(model)).reduce((product, list) => product * list.length, 1);

/** json-rules-engine on a random sample of the combinations, scaled up to all of them. */
async function engineTime({ model, library }) {
  const next = random(1);
  const roles = Object.values(rolesOf(model));
  const sample = async () => {
    for (let left = SAMPLE; left > 0; left--) {
      const [gearbox, motor, coupling] = roles.map((list) => list[Math.floor(next() * list.length)]);
      await judgeTrain(model, library.packs, { gearbox, motor, coupling });
    }
  };
  return ((await timed(sample, { runs: 3, warmUp: 1 })) / SAMPLE) * combinationsOf(model);
}

/** Every time starts from the job as written: nothing is kept between runs but the library. */
export async function compare(name, job, library) {
  const study = () => prepare({ value: job }, library);
  const searched = ({ model, scoring } = study()) =>
    search(model, scoring, { sort: 'score', feasible: TOP, undecided: 0 }).feasible.best;
  const flat = ({ model, scoring } = study()) => flatSearch(model, scoring, { top: TOP }).best;
  assert.deepEqual(searched(), flat(), `${name}: the search and the flat loop differ`);

  const whole = await timed(() => select({ value: job }, library), { runs: 31, warmUp: 30 });
  const alone = await timed(searched, { runs: 31, warmUp: 30 });
  const loop = await timed(flat, { runs: 3, warmUp: 0 });
  const engine = await engineTime(study());
  const work = `${name}, ${count(combinationsOf(study().model))} combinations`;
  return [
    [
      `${work}: select against json-rules-engine on each (${count(SAMPLE)} sampled, scaled up)`,
      `${ms(whole)} against ${ms(engine)}`,
      `${times(engine / whole)} faster`,
    ],
    [
      `${work}: search against the flat loop, same top ${TOP}`,
      `${ms(alone)} against ${ms(loop)}`,
      `${times(loop / alone)} faster`,
    ],
  ];
}
