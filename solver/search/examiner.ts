import { COUPLING, GEARBOX, MOTOR, PAIR, TRAIN } from '../program/frame.js';
import type { Model } from './model.js';
import { Tally } from './tally.js';

/**
 * Runs each check once at its own level, and keeps the outcome for as long as its parts stay the same.
 * It is quickest with the gearbox in the outer loop. A tally that it returns is valid until the next call
 * of the same method.
 */
export class Examiner {
  readonly model: Model;
  readonly #noMotor: number;
  readonly #noCoupling: number;
  readonly #job: Tally;
  readonly #gearboxes: (Tally | undefined)[] = [];
  readonly #motors: (Tally | undefined)[] = [];
  readonly #couplings: (Tally | undefined)[] = [];
  readonly #withGearbox: (Tally | undefined)[] = [];
  readonly #withMotor: (Tally | undefined)[][] = [];
  readonly #failures: (Tally | undefined)[] = [];
  readonly #scratch = new Tally();
  readonly #pair = new Tally();
  readonly #train = new Tally();

  constructor(model: Model) {
    this.model = model;
    this.#noMotor = model.problem.parts.motor.none;
    this.#noCoupling = model.problem.parts.coupling.none;
    this.#job = new Tally().run(model, 0);
  }

  /** The motors to try: for a gearbox alone, the one entry "no motor". */
  get motors(): readonly number[] {
    const { motor } = this.model.problem.candidates;
    return motor.length ? motor : [this.#noMotor];
  }

  gearbox(gearbox: number): Tally {
    return (this.#gearboxes[gearbox] ??= this.#examineGearbox(gearbox));
  }

  /** Most gearboxes fail, and all that fail one check share a tally. */
  #examineGearbox(gearbox: number): Tally {
    this.model.frame.set(gearbox, this.#noMotor, this.#noCoupling);
    const { failed } = this.#scratch.clear().add(this.#job).run(this.model, GEARBOX);
    if (!failed) return new Tally().add(this.#scratch);
    return (this.#failures[failed.order] ??= Object.assign(new Tally(), { failed }));
  }

  motor(motor: number): Tally {
    if (!this.#motors[motor]) this.model.frame.set(0, motor, this.#noCoupling);
    return (this.#motors[motor] ??= new Tally().run(this.model, MOTOR));
  }

  pair(gearbox: number, motor: number): Tally {
    const tally = this.#pair.clear().add(this.gearbox(gearbox)).add(this.motor(motor));
    this.model.frame.set(gearbox, motor, this.#noCoupling);
    return tally.run(this.model, PAIR);
  }

  /** The last pair examined, with this coupling. */
  withCoupling(coupling: number): Tally {
    const { model } = this;
    const { gearbox, motor } = model.frame;
    model.frame.set(gearbox, motor, coupling);
    const alone = (this.#couplings[coupling] ??= new Tally().run(model, COUPLING));
    if (alone.failed) return alone;
    const withGearbox = (this.#withGearbox[coupling] ??= new Tally());
    if (withGearbox.stamp !== gearbox) withGearbox.clear().run(model, GEARBOX | COUPLING).stamp = gearbox;
    if (withGearbox.failed) return withGearbox;
    const withMotor = ((this.#withMotor[motor] ??= [])[coupling] ??= new Tally().run(
      model,
      MOTOR | COUPLING,
    ));
    return this.#train.clear().add(this.#pair).add(alone).add(withGearbox).add(withMotor).run(model, TRAIN);
  }
}
