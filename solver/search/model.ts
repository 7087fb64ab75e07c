import { compileCondition, UNSURE, type Membership, type Test, type Verdict } from '../program/condition.js';
import { COUPLING, Frame, GEARBOX, MOTOR, PAIR, READS, TRAIN } from '../program/frame.js';
import { Linker, type Scenario } from '../program/linker.js';
import type { PartTable } from '../program/parts.js';
import { ROLES, type Check, type Packs, type Role } from '../program/program.js';
import { memoise, type Term } from '../program/term.js';
import { UNKNOWN, type Value } from '../program/value.js';

export interface Problem {
  packs: Packs;
  /** The packs that apply to every train. */
  sharedPacks: readonly string[];
  parts: Record<Role, PartTable>;
  /** Ascending indexes into `parts`. An empty list for the motor or the coupling means a train without one. */
  candidates: Record<Role, readonly number[]>;
  /** A train has to pass in every scenario. */
  scenarios: readonly Scenario[];
  overrides: ReadonlyMap<string, Value>;
  /** The margin that every capacity check has to leave. */
  minMargin: number;
  /** Whether any gap leaves a candidate undecided. */
  strict: boolean;
}

export const SKIPPED = 3;

/** One check in one scenario. */
export interface CompiledCheck {
  check: Check;
  scenario: number;
  /** The role whose pack holds the check; undefined for a shared pack. */
  owner: Role | undefined;
  pack: string;
  /** The roles that it reads, and so the level at which it runs. */
  level: number;
  /** Its place in the running order. A rejection is put down to the first check that fails. */
  order: number;
  /** The part whose margin it counts towards, as a place in ROLES. */
  part: number;
  /** An essential check of a gearbox or a motor that always applies: no lost rating can hide its margin. */
  isFirm: boolean;
  run: () => Verdict | typeof SKIPPED;
  byRatio: readonly Test[];
  /** Its list is unknown for a gearbox that the check does not apply to. */
  membership: Membership | undefined;
}

export const LEVELS = [0, GEARBOX, MOTOR, PAIR, COUPLING, GEARBOX | COUPLING, MOTOR | COUPLING, TRAIN];

function packsIn(table: PartTable, candidates: readonly number[]): string[] {
  const used = new Uint8Array(table.packs.length);
  for (const index of candidates) used[table.packOf[index]!] = 1;
  return table.packs.filter((_, at) => used[at]);
}

function listedBy({ membership }: Test, guard: Term | undefined): Membership | undefined {
  if (!membership || !guard) return membership;
  if (guard.reads & ~GEARBOX) return undefined;
  return { key: membership.key, list: () => (guard.run() === 1 ? membership.list() : UNKNOWN) };
}

/** A problem with its checks compiled and sorted into levels. It holds state: use one for each search. */
export class Model {
  readonly problem: Problem;
  readonly frame: Frame;
  readonly linkers: readonly Linker[];
  readonly checks: readonly CompiledCheck[];
  readonly #methods: Record<Role, readonly string[]>;
  readonly #lists: (CompiledCheck[] | undefined)[] = [];

  constructor(problem: Problem) {
    const { packs, parts, candidates, overrides } = problem;
    this.problem = problem;
    this.frame = new Frame(parts);
    this.#methods = {
      gearbox: packsIn(parts.gearbox, candidates.gearbox),
      motor: packsIn(parts.motor, candidates.motor),
      coupling: packsIn(parts.coupling, candidates.coupling),
    };
    const context = { packs, parts, overrides, methods: this.#methods, frame: this.frame };
    this.linkers = problem.scenarios.map((scenario) => new Linker(context, scenario));
    const checks = [
      ...problem.sharedPacks.flatMap((pack) => this.#compilePack(pack, undefined)),
      ...ROLES.flatMap((role) => this.#methods[role].flatMap((pack) => this.#compilePack(pack, role))),
    ];
    // Checks that an index serves run first in their level, so that the funnel is the same with or without it.
    const place = ({ level, byRatio, membership }: CompiledCheck) =>
      3 * LEVELS.indexOf(level) + (byRatio.length ? 0 : membership ? 1 : 2);
    this.checks = checks.sort((a, b) => place(a) - place(b));
    this.checks.forEach((check, order) => (check.order = order));
  }

  /** The checks of one level that apply to the parts now in the frame. */
  checksAt(level: number): readonly CompiledCheck[] {
    const { frame } = this;
    const { gearbox, motor, coupling } = this.problem.parts;
    let key = level & GEARBOX ? gearbox.packOf[frame.gearbox]! : 0;
    key = key * (motor.packs.length + 1) + (level & MOTOR ? motor.packOf[frame.motor]! : 0);
    key = key * (coupling.packs.length + 1) + (level & COUPLING ? coupling.packOf[frame.coupling]! : 0);
    return (this.#lists[key * LEVELS.length + level] ??= this.checks.filter(
      (check) => check.level === level && (!check.owner || check.pack === this.packIn(check.owner)),
    ));
  }

  /** The pack that judges the part now in `role`. */
  packIn(role: Role): string | undefined {
    return this.problem.parts[role].parts[this.frame[role]]?.pack;
  }

  #compilePack(pack: string, owner: Role | undefined): CompiledCheck[] {
    return this.problem.packs
      .get(pack)
      .checks.filter((check) => this.#methods[check.role].length)
      .flatMap((check) => this.linkers.flatMap((_, scenario) => this.#compile(check, scenario, pack, owner)));
  }

  #compile(check: Check, scenario: number, pack: string, owner: Role | undefined): CompiledCheck[] {
    const linker = this.linkers[scenario]!;
    const when = check.when && linker.link(check.when);
    if (when && !when.reads && when.run() === 0) return [];
    const headroom = check.capacity ? 1 + this.problem.minMargin : 1;
    const test = compileCondition(check.condition, linker, this.frame, headroom);
    const isUnconditional = !when || (!when.reads && when.run() === 1);
    const guard = when && (when.reads === GEARBOX ? memoise(when, this.frame) : when);
    const run = isUnconditional
      ? test.run
      : () => {
          const applies = guard!.run();
          return applies === 1 ? test.run() : applies === 0 ? SKIPPED : UNSURE;
        };
    let level = (test.reads | (when?.reads ?? 0) | (owner ? READS[owner] : 0)) & TRAIN;
    if (check.role === 'coupling') level |= COUPLING;
    // A check that reads the coupling counts for the coupling, so adding one can only raise a pair's score.
    const part = ROLES.indexOf(level & COUPLING ? 'coupling' : check.role);
    const isFirm = isUnconditional && check.essential && !(level & COUPLING);
    const membership = owner === undefined && level === PAIR ? listedBy(test, guard) : undefined;
    const isIndexed = isUnconditional && level === PAIR && owner !== 'gearbox';
    return [
      {
        check,
        scenario,
        owner,
        pack,
        level,
        order: 0,
        part,
        isFirm,
        run,
        byRatio: isIndexed ? test.byRatio : [],
        membership,
      },
    ];
  }
}
