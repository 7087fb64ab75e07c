import type { Expression } from '../program/program.js';
import { settle } from '../program/value.js';
import type { Model } from './model.js';
import type { Tally } from './tally.js';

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
  mass: number;
  price: number;
  leadTime: number;
}

/** A coupling is the cheapest part and is often sized by its bore, so its excess counts for less. */
const COUPLING_SHARE = 0.25;
const MOST_EXCESS = Math.log(1000);
const MOST_COST = Math.log(1e9);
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
  readonly #mass: () => number;
  readonly #price: () => number;
  readonly #leadTime: () => number;

  constructor(model: Model, scoring: Scoring) {
    this.#model = model;
    this.#scoring = scoring;
    this.#loss = this.#measure(scoring.measures.loss);
    this.#lossShare = this.#measure(scoring.measures.lossShare);
    this.#size = this.#measure(scoring.measures.size);
    this.#ratioError = this.#measure(scoring.measures.ratioError);
    this.#mass = this.#total('mass', (gearbox, motor) => gearbox + motor);
    this.#price = this.#total('price', (gearbox, motor, coupling) => gearbox + motor + coupling);
    this.#leadTime = this.#total('leadTime', Math.max);
  }

  /** The score before its loss and size terms: a lower bound that costs no formula. */
  floor(tally: Tally): number {
    const { weights } = this.#scoring;
    const { frame, problem } = this.#model;
    let excess = this.#excess(tally.gearbox);
    if (frame.motor !== problem.parts.motor.none) excess += this.#excess(tally.motor);
    if (frame.coupling !== problem.parts.coupling.none)
      excess += COUPLING_SHARE * this.#excess(tally.coupling);
    let score = weights.margin * excess + (weights.gaps * tally.gaps) / problem.scenarios.length;
    if (weights.mass) score += weights.mass * capped(Math.log1p(this.#mass()), MOST_COST);
    if (weights.price) score += weights.price * capped(Math.log1p(this.#price()), MOST_COST);
    if (weights.leadTime) score += weights.leadTime * capped(Math.log1p(this.#leadTime() / DAY), MOST_COST);
    return score;
  }

  score(tally: Tally): number {
    const { loss, size } = this.#scoring.weights;
    const pair = loss * capped(this.#lossShare(), 1) + size * capped(this.#size(), MOST_COST);
    return settle(this.floor(tally) + pair);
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

  #total(field: string, combine: (gearbox: number, motor: number, coupling: number) => number): () => number {
    const { frame, problem } = this.#model;
    const { gearbox, motor, coupling } = problem.parts;
    const [gearboxes, motors, couplings] = [
      gearbox.column(field),
      motor.column(field),
      coupling.column(field),
    ];
    return () =>
      combine(
        gearboxes[frame.gearbox] as number,
        frame.motor === motor.none ? 0 : (motors[frame.motor] as number),
        frame.coupling === coupling.none ? 0 : (couplings[frame.coupling] as number),
      );
  }
}
