// The rejected trains that come closest to passing.
import { FAIL, UNSURE } from '../program/condition.js';
import { COUPLING, GEARBOX, MOTOR, PAIR, TRAIN } from '../program/frame.js';
import { CouplingFinder } from './couplings.js';
import { Examiner } from './examiner.js';
import type { Model } from './model.js';
import { Shortlist } from './ranking.js';
import { Scorer, type Scoring } from './scorer.js';

export interface Miss {
  gearbox: number;
  motor: number;
  coupling: number;
  /** The sum of ln(demand / limit) over the checks that fail. */
  shortfall: number;
}

/** A failure without a figure, such as a flange that does not fit, counts as a twentyfold overload. */
const MISFIT = 3;
/** A wrong speed makes another machine, not a slightly overloaded one, so it counts this many times over. */
const WRONG_KIND = 5;
/** An essential check without data may hide any overload. */
const UNDECIDED = 10;

function shortfallAt(model: Model, levels: readonly number[], bound: number): number {
  let sum = 0;
  for (const level of levels) {
    for (const compiled of model.checksAt(level)) {
      const verdict = compiled.run();
      if (verdict === FAIL) {
        const { reserve } = model.frame;
        const required = compiled.check.capacity ? 1 + model.problem.minMargin : 1;
        const weight = compiled.check.capacity ? 1 : WRONG_KIND;
        sum += reserve > 0 && reserve <= required ? weight * Math.log(required / reserve) : MISFIT;
      } else if (verdict === UNSURE && compiled.check.essential) sum += UNDECIDED;
      if (sum > bound) return sum;
    }
  }
  return sum;
}

function nearestCoupling(model: Model, miss: Miss, bound: number): Miss {
  const { coupling: couplings } = model.problem.candidates;
  let nearest = couplings.length ? { ...miss, shortfall: Infinity } : miss;
  for (const coupling of couplings) {
    model.frame.set(miss.gearbox, miss.motor, coupling);
    const room = Math.min(bound, nearest.shortfall) - miss.shortfall;
    const own = shortfallAt(model, [COUPLING, GEARBOX | COUPLING, MOTOR | COUPLING, TRAIN], room);
    if (miss.shortfall + own < nearest.shortfall)
      nearest = { ...miss, coupling, shortfall: miss.shortfall + own };
    if (own === 0) break;
  }
  return nearest;
}

/** The nearest misses, one a gearbox; with `checkId`, among the pairs that the funnel puts down to that check. */
export function nearestMisses(model: Model, scoring: Scoring, count: number, checkId?: string): Miss[] {
  const { candidates, parts } = model.problem;
  const examiner = new Examiner(model);
  const couplings = new CouplingFinder(examiner, new Scorer(model, scoring));
  const list = new Shortlist<Miss>(count, (a, b) => a.shortfall - b.shortfall || a.gearbox - b.gearbox);
  const none = parts.coupling.none;

  const isWanted = (gearbox: number, motor: number) => {
    const pair = examiner.pair(gearbox, motor);
    const failed = pair.failed ?? (couplings.any(pair) ? undefined : couplings.failed);
    return failed !== undefined && (checkId === undefined || failed.check.id === checkId);
  };

  for (const gearbox of candidates.gearbox) {
    let nearest: Miss | undefined;
    model.frame.set(gearbox, parts.motor.none, none);
    const alone = shortfallAt(model, [0, GEARBOX], Infinity);
    for (const motor of examiner.motors) {
      const bound = Math.min(list.last?.shortfall ?? Infinity, nearest?.shortfall ?? Infinity);
      if (alone >= bound) break;
      if (checkId !== undefined && !isWanted(gearbox, motor)) continue;
      model.frame.set(gearbox, motor, none);
      const shortfall = alone + shortfallAt(model, [MOTOR, PAIR], bound - alone);
      if (shortfall >= bound || !isWanted(gearbox, motor)) continue;
      const miss = nearestCoupling(model, { gearbox, motor, coupling: none, shortfall }, bound);
      if (miss.shortfall < bound) nearest = miss;
    }
    if (nearest) list.offer(nearest);
  }
  return list.items();
}
