import { ROLES, type Expression } from '../program/program.js';
import { settle } from '../program/value.js';
import type { Model } from './model.js';
import type { Tally } from './tally.js';
import { burden, MOST_COST, totalOf, type Total } from './total.js';

export interface Weights {
  margin: number;
  loss: number;
  size: number;
  gaps: number;
  mass: number;
  price: number;
  leadTime: number;
}

export interface Scoring {
  targetMargin: number;
  weights: Weights;
  /** Formulas of a motor-gearbox pair. Each is taken at its greatest over the scenarios. */
  measures: Record<'loss' | 'lossShare' | 'size' | 'ratioError', Expression>;
}

/** A train that no check rejects. Parts are indexes into the part tables; an unknown figure is NaN. */
export interface Entry {
  gearbox: number;
  motor: number;
  coupling: number;
  undecided: boolean;
  score: number;
  margin: number;
  loss: number;
  ratioError: number;
  mass: Total;
  price: Total;
  leadTime: Total;
}

/** A coupling is the cheapest part and is often sized by its bore, so its excess counts for less. */
const COUPLING_SHARE = 0.25;
/** A margin under the target costs this many times what one as far above it does. */
const THIN_MARGIN = 3;
const MOST_EXCESS = Math.log(1000);
const DAY = 86_400;

/** An unknown figure scores as the worst possible, so that missing data never improves a rank. */
const capped = (value: number, worst: number) => (value < worst ? Math.max(value, 0) : worst);

/** Scores the train in the model's frame. Lower is better, and adding a coupling never lowers a score. */
export class Scorer {
  readonly #model: Model;
  readonly #scoring: Scoring;
  readonly #loss: () => number;
  readonly #lossShare: () => number;
  readonly #size: () => number;
  readonly #ratioError: () => number;
  readonly #mass: () => Total;
  readonly #price: () => Total;
  readonly #leadTime: () => Total;

  constructor(model: Model, scoring: Scoring) {
    this.#model = model;
    this.#scoring = scoring;
    this.#loss = this.#measure(scoring.measures.loss);
    this.#lossShare = this.#measure(scoring.measures.lossShare);
    this.#size = this.#measure(scoring.measures.size);
    this.#ratioError = this.#measure(scoring.measures.ratioError);
    this.#mass = totalOf(model, 'mass', ['gearbox', 'motor']);
    this.#price = totalOf(model, 'price', ROLES);
    this.#leadTime = totalOf(model, 'leadTime', ROLES, Math.max);
  }

  /** The score before its loss term: a lower bound that needs no pass over the cycle. */
  floor(tally: Tally): number {
    const { weights } = this.#scoring;
    const { frame, problem } = this.#model;
    const shortfall = Math.max(0, Math.log((1 + this.#scoring.targetMargin) / tally.firm));
    let distance = THIN_MARGIN * shortfall + this.#excess(tally.gearbox);
    if (frame.motor !== problem.parts.motor.none) distance += this.#excess(tally.motor);
    if (frame.coupling !== problem.parts.coupling.none)
      distance += COUPLING_SHARE * this.#excess(tally.coupling);
    let score = weights.margin * distance + (weights.gaps * tally.gaps) / problem.scenarios.length;
    score += weights.size * capped(this.#size(), MOST_COST);
    if (weights.mass) score += weights.mass * burden(this.#mass());
    if (weights.price) score += weights.price * burden(this.#price());
    if (weights.leadTime) score += weights.leadTime * burden(this.#leadTime(), DAY);
    return score;
  }

  score(tally: Tally): number {
    return settle(this.floor(tally) + this.#scoring.weights.loss * capped(this.#lossShare(), 1));
  }

  entry(tally: Tally): Entry {
    const { gearbox, motor, coupling } = this.#model.frame;
    return {
      gearbox,
      motor,
      coupling,
      undecided: tally.undecided,
      score: this.score(tally),
      margin: Math.min(tally.gearbox, tally.motor, tally.coupling) - 1,
      loss: this.#loss(),
      ratioError: this.#ratioError(),
      mass: this.#mass(),
      price: this.#price(),
      leadTime: this.#leadTime(),
    };
  }

  /** Distance above the target margin, on a log scale: each doubling of a part costs the same. */
  #excess(reserve: number): number {
    return capped(Math.log(reserve / (1 + this.#scoring.targetMargin)), MOST_EXCESS);
  }

  #measure(expression: Expression): () => number {
    const { frame, linkers, problem } = this.#model;
    const runs = linkers.map((linker) => linker.link(expression).run as () => number);
    return () => {
      const { gearbox, motor, coupling } = frame;
      frame.set(gearbox, motor, problem.parts.coupling.none);
      let worst = -Infinity;
      for (const run of runs) worst = Math.max(worst, run());
      frame.set(gearbox, motor, coupling);
      return worst;
    };
  }
}
