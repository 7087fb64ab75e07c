// The reference that the search is measured and tested against: every combination, one after another.
import { LEVELS } from '../solver/search/model.js';
import { orderBy, Shortlist } from '../solver/search/ranking.js';
import { Scorer } from '../solver/search/scorer.js';
import { Tally } from '../solver/search/tally.js';

/** The candidates of each role, with "no part" for a role that the train lacks. */
export function rolesOf({ problem: { candidates, parts } }) {
  const of = (role) => (candidates[role].length ? candidates[role] : [parts[role].none]);
  return { gearboxes: of('gearbox'), motors: of('motor'), couplings: of('coupling') };
}

/**
 * Runs the compiled checks on every combination, and leaves each at its first failure. It is a fair rival: the
 * checks are the search's own, in the same order, with the job folded in and the same formula caches.
 */
export function flatSearch(model, scoring, { sort = 'score', top = 10 } = {}) {
  const { gearboxes, motors, couplings } = rolesOf(model);
  const scorer = new Scorer(model, scoring);
  const best = new Shortlist(top, orderBy(sort, model.problem.parts));
  const outcome = { feasible: 0, undecided: 0, rejections: new Map() };
  const counts = new Float64Array(model.checks.length);
  const tally = new Tally();
  for (const gearbox of gearboxes) {
    for (const motor of motors) {
      let row;
      let furthest = 0;
      for (const coupling of couplings) {
        model.frame.set(gearbox, motor, coupling);
        tally.clear();
        for (let at = 0; at < LEVELS.length && !tally.failed; at++) tally.run(model, LEVELS[at]);
        if (tally.failed) {
          furthest = Math.max(furthest, tally.failed.order);
          continue;
        }
        const entry = scorer.entry(tally);
        if (!row || (entry.undecided === row.undecided ? entry.score < row.score : row.undecided))
          row = entry;
      }
      if (!row) counts[furthest]++;
      else if (row.undecided) outcome.undecided++;
      else {
        outcome.feasible++;
        best.offer(row);
      }
    }
  }
  for (const { check, order } of model.checks) {
    if (counts[order])
      outcome.rejections.set(check.id, (outcome.rejections.get(check.id) ?? 0) + counts[order]);
  }
  return { ...outcome, best: best.items() };
}
