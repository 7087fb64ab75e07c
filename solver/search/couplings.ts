import type { Examiner } from './examiner.js';
import type { CompiledCheck } from './model.js';
import type { Scorer } from './scorer.js';
import type { Tally } from './tally.js';

/** Finds a coupling for the pair that the examiner saw last, and leaves it in the frame. */
export class CouplingFinder {
  readonly #examiner: Examiner;
  readonly #scorer: Scorer;
  readonly #candidates: readonly number[];
  /** Neighbouring pairs mostly take the same coupling, so the one that passed last is tried first. */
  #lastToPass: number | undefined;
  /** After a search in vain: the furthest check that any coupling reached. The pair is put down to it. */
  failed: CompiledCheck | undefined;

  constructor(examiner: Examiner, scorer: Scorer) {
    this.#examiner = examiner;
    this.#scorer = scorer;
    this.#candidates = examiner.model.problem.candidates.coupling;
  }

  /** Any coupling that leaves the pair as decided as it can be. Enough to count the pair in the funnel. */
  any(pair: Tally): Tally | undefined {
    const isEnough = (train: Tally) => !train.failed && train.undecided === pair.undecided;
    if (this.#lastToPass !== undefined) {
      const train = this.#examiner.withCoupling(this.#lastToPass);
      if (isEnough(train)) return train;
    }
    return this.best();
  }

  /** The coupling with the least score; one that passes outright before one that is undecided. */
  best(): Tally | undefined {
    let best: number | undefined;
    let bestScore = Infinity;
    let bestUndecided = true;
    this.failed = undefined;
    for (const coupling of this.#candidates) {
      const train = this.#examiner.withCoupling(coupling);
      if (train.failed) {
        if (!this.failed || train.failed.order > this.failed.order) this.failed = train.failed;
        continue;
      }
      if (train.undecided && !bestUndecided) continue;
      const score = this.#scorer.score(train);
      if (score < bestScore || (bestUndecided && !train.undecided)) {
        [best, bestScore, bestUndecided] = [coupling, score, train.undecided];
      }
    }
    if (best === undefined) return undefined;
    this.#lastToPass = best;
    return this.#examiner.withCoupling(best);
  }
}
