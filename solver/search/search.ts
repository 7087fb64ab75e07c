import { settle } from '../program/value.js';
import { CouplingFinder } from './couplings.js';
import { Examiner } from './examiner.js';
import type { Model } from './model.js';
import { forEachPair, type Reject } from './pairs.js';
import { orderBy, Shortlist, type SortKey } from './ranking.js';
import { Scorer, type Entry, type Scoring } from './scorer.js';
import type { Tally } from './tally.js';

export interface Wanted {
  sort: SortKey;
  /** How many feasible and how many undecided trains to return. */
  feasible: number;
  undecided: number;
}

/** The funnel is counted in motor-gearbox pairs: pairs = feasible + undecided + all rejections. */
export interface Outcome {
  pairs: number;
  feasible: { count: number; best: Entry[] };
  undecided: { count: number; best: Entry[] };
  rejections: Map<string, number>;
}

class Group {
  count = 0;
  readonly list: Shortlist<Entry>;
  readonly #size: number;
  readonly #byScore: boolean;

  constructor(size: number, sort: SortKey, model: Model) {
    this.#size = size;
    this.#byScore = sort === 'score';
    this.list = new Shortlist(size, orderBy(sort, model.problem.parts));
  }

  /** Whether a train whose score is at least this tally's could still enter the list. */
  admits(tally: Tally, scorer: Scorer): boolean {
    const { last } = this.list;
    if (!last || !this.#byScore) return this.#size > 0;
    return settle(scorer.floor(tally)) <= last.score && scorer.score(tally) <= last.score;
  }
}

/** Gives the ranking and the counts that trying every combination would give. */
export function search(model: Model, scoring: Scoring, wanted: Wanted): Outcome {
  const { candidates, parts } = model.problem;
  const examiner = new Examiner(model);
  const scorer = new Scorer(model, scoring);
  const couplings = candidates.coupling.length ? new CouplingFinder(examiner, scorer) : undefined;
  const feasible = new Group(wanted.feasible, wanted.sort, model);
  const undecided = new Group(wanted.undecided, wanted.sort, model);
  const counts = new Float64Array(model.checks.length);
  const reject: Reject = (check, pairs) => void (counts[check.order]! += pairs);

  forEachPair(examiner, reject, (gearbox, motor) => {
    const pair = examiner.pair(gearbox, motor);
    if (pair.failed) return reject(pair.failed, 1);
    const train = couplings ? couplings.any(pair) : pair;
    if (!train) return reject(couplings!.failed!, 1);
    const group = train.undecided ? undecided : feasible;
    group.count++;
    // No coupling lowers a score, so the best one is sought only for a pair that could enter the list without it.
    model.frame.set(gearbox, motor, parts.coupling.none);
    if (group.admits(pair, scorer)) group.list.offer(scorer.entry(couplings?.best() ?? pair));
  });

  const rejections = new Map<string, number>();
  for (const { check, order } of model.checks) {
    if (counts[order]) rejections.set(check.id, (rejections.get(check.id) ?? 0) + counts[order]);
  }
  return {
    pairs: candidates.gearbox.length * examiner.motors.length,
    feasible: { count: feasible.count, best: feasible.list.items() },
    undecided: { count: undecided.count, best: undecided.list.items() },
    rejections,
  };
}

/** Every train that passes, with each of its couplings and not only the best. */
export function everyFeasible(model: Model, scoring: Scoring): Entry[] {
  const { coupling: couplings } = model.problem.candidates;
  const examiner = new Examiner(model);
  const scorer = new Scorer(model, scoring);
  const entries: Entry[] = [];
  const keep = (tally: Tally) => !tally.failed && !tally.undecided;
  forEachPair(
    examiner,
    () => {},
    (gearbox, motor) => {
      const pair = examiner.pair(gearbox, motor);
      if (!keep(pair)) return;
      if (!couplings.length) entries.push(scorer.entry(pair));
      for (const coupling of couplings) {
        const train = examiner.withCoupling(coupling);
        if (keep(train)) entries.push(scorer.entry(train));
      }
    },
  );
  return entries.sort((a, b) => a.gearbox - b.gearbox || a.motor - b.motor);
}
