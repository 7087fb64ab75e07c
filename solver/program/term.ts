import { COUPLING, MOTOR, STEP, TRAIN, type Frame } from './frame.js';
import type { Value } from './value.js';

/** A compiled expression. */
export interface Term {
  /** The bits of `frame.ts`; 0 for a constant. */
  reads: number;
  run: () => Value;
  /**
   * True when the gearbox enters only as a factor or a divisor through its ratio. Such a term is monotone
   * in the ratio by construction, whatever the pack.
   */
  scalesWithRatio?: boolean;
}

export function constant(value: Value): Term {
  return { reads: 0, run: () => value };
}

export function readsOf(terms: readonly Term[]): number {
  return terms.reduce((reads, term) => reads | term.reads, 0);
}

/** A term that reads nothing is worked out here, once. */
export function term(reads: number, run: () => Value): Term {
  return reads ? { reads, run } : constant(run());
}

function remembered({ reads, run }: Term, frame: Frame): () => Value {
  const { keys } = frame;
  const roles = reads & TRAIN;
  const values: (Value | undefined)[] = [];
  if (reads === MOTOR) return () => (values[frame.motor] ??= run());
  if (reads === COUPLING) return () => (values[frame.coupling] ??= run());
  if (reads & STEP) {
    const stamps: number[] = [];
    return () => {
      const { step } = frame;
      if (stamps[step] !== keys[roles]) {
        values[step] = run();
        stamps[step] = keys[roles]!;
      }
      return values[step]!;
    };
  }
  const last: { stamp: number; value: Value } = { stamp: -1, value: NaN };
  return () => {
    if (last.stamp !== keys[roles]) {
      last.value = run();
      last.stamp = keys[roles]!;
    }
    return last.value;
  };
}

/** Works a formula out again only when a part that it reads has changed. */
export function memoise(formula: Term, frame: Frame): Term {
  return formula.reads ? { ...formula, run: remembered(formula, frame) } : formula;
}
