import type { PartTable } from './parts.js';
import type { Role } from './program.js';

/** What a value reads, as a set of bits. A value that reads none of them belongs to the job. */
export const GEARBOX = 1;
export const MOTOR = 2;
export const COUPLING = 4;
export const STEP = 8;
export const PAIR = GEARBOX | MOTOR;
export const TRAIN = PAIR | COUPLING;
export const READS: Record<Role, number> = { gearbox: GEARBOX, motor: MOTOR, coupling: COUPLING };

/** The candidate under test. Compiled functions take no arguments: they read it here. Each search owns one. */
export class Frame {
  gearbox = 0;
  motor = 0;
  coupling = 0;
  step = 0;
  /** Limit over demand of the comparison that ran last; NaN when it has none. */
  reserve = NaN;
  /** For each set of roles, a number that identifies the parts now in them. */
  readonly keys = new Float64Array(TRAIN + 1);
  readonly #gearboxes: number;
  readonly #pairs: number;

  constructor(parts: Record<Role, PartTable>) {
    this.#gearboxes = parts.gearbox.none + 1;
    this.#pairs = this.#gearboxes * (parts.motor.none + 1);
  }

  set(gearbox: number, motor: number, coupling: number): void {
    this.gearbox = gearbox;
    this.motor = motor;
    this.coupling = coupling;
    const { keys } = this;
    const m = motor * this.#gearboxes;
    const c = coupling * this.#pairs;
    keys[GEARBOX] = gearbox;
    keys[MOTOR] = m;
    keys[PAIR] = gearbox + m;
    keys[COUPLING] = c;
    keys[GEARBOX | COUPLING] = gearbox + c;
    keys[MOTOR | COUPLING] = m + c;
    keys[TRAIN] = gearbox + m + c;
  }

  /** Reads `items` at the part now in `role`. One closure a role keeps each property access monomorphic. */
  reader<T>(role: Role, items: ArrayLike<T>): () => T {
    if (role === 'gearbox') return () => items[this.gearbox]!;
    if (role === 'motor') return () => items[this.motor]!;
    return () => items[this.coupling]!;
  }
}
