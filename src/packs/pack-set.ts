import type { Scope } from '../formula/check.js';
import { suggest } from '../input/nearest.js';
import { errorAt, type Document, type Origin, type Path } from '../input/origin.js';
import { compileCheck, compileNote } from './compile-check.js';
import { compileFormula } from './compile-formula.js';
import { compileTable } from './compile-table.js';
import { mergePack, type MergedPack } from './merge.js';
import type { Formula, RulePack } from './pack.js';
import { PART_KINDS, scopeOf, TRAIN_PACK } from './scope.js';
import type { PackSpec } from './spec.js';

type PackDocument = Document<PackSpec>;

/** Chains of formulas are followed by recursion; this is far below what the stack takes. */
const MAX_CHAIN = 100;

/** Every pack in force, by id. A pack is merged and checked when it is first asked for. */
export class PackSet {
  readonly documents: readonly PackDocument[];
  /** For each id, its pack, then the packs that replace it, in order. */
  readonly #layers = new Map<string, PackDocument[]>();
  readonly #merged = new Map<string, MergedPack>();
  readonly #formulas = new Map<string, Formula>();
  readonly #compiled = new Map<string, RulePack>();
  readonly #merging: string[] = [];
  readonly #checking: string[] = [];

  constructor(documents: readonly PackDocument[]) {
    this.documents = documents;
    for (const document of documents.filter(({ value }) => !value.replaces)) {
      const { id } = document.value;
      const taken = this.#layers.get(id)?.[0];
      const remedy = `Give it another id. To change that pack, add "extends": "${id}" and "replaces": true.`;
      if (taken)
        throw errorAt(document, ['id'], `the id "${id}" is taken by ${taken.file ?? 'another pack'}`, remedy);
      this.#layers.set(id, [document]);
    }
    for (const document of documents.filter(({ value }) => value.replaces)) {
      this.#layers.get(this.#known(document.value.extends ?? '', document, ['extends']))!.push(document);
    }
  }

  get ids(): string[] {
    return [...this.#layers.keys()];
  }

  has(id: string): boolean {
    return this.#layers.has(id);
  }

  merged(id: string): MergedPack {
    let pack = this.#merged.get(id);
    if (!pack) {
      const [first, ...replacements] = this.#layers.get(id)!;
      const own = mergePack(id, first!, this.#parentOf(first!));
      pack = replacements.reduce((below, document) => mergePack(id, document, below), own);
      for (const document of [first!, ...replacements]) {
        for (const [alias, used] of Object.entries(document.value.uses ?? {}))
          this.#known(used, document, ['uses', alias]);
      }
      this.#merged.set(id, pack);
    }
    return pack;
  }

  scope(id: string): Scope {
    return scopeOf(this.merged(id), this);
  }

  formula(id: string, name: string): Formula {
    const key = `${id}.${name}`;
    let formula = this.#formulas.get(key);
    if (!formula) {
      const pack = this.merged(id);
      const placed = pack.formulas.get(name)!;
      formula = guarded(this.#checking, key, placed.origin, placed.path, () =>
        compileFormula(name, placed, this.scope(id), pack.parent?.formulas.get(name)?.spec),
      );
      this.#formulas.set(key, formula);
    }
    return formula;
  }

  get(id: string): RulePack {
    let compiled = this.#compiled.get(id);
    if (!compiled) {
      const pack = this.merged(id);
      const scope = this.scope(id);
      compiled = {
        id,
        kind: pack.kind,
        title: pack.document.value.title,
        motorType: pack.motorType,
        fields: new Map([...pack.fields].map(([name, field]) => [name, field.spec])),
        tables: new Map([...pack.tables].map(([name, table]) => [name, compileTable(name, table)])),
        formulas: new Map([...pack.formulas.keys()].map((name) => [name, this.formula(id, name)])),
        checks: [...pack.checks.values()].map((check) => compileCheck(check, pack, scope)),
        notes: [...pack.notes.values()].map((note) => compileNote(note, scope)),
      };
      this.#compiled.set(id, compiled);
    }
    return compiled;
  }

  /** The packs that apply to every train, the common one first. */
  get shared(): string[] {
    const others = this.ids.filter((id) => id !== TRAIN_PACK && this.merged(id).kind === 'train');
    return [TRAIN_PACK, ...others.sort()];
  }

  #known(id: string, document: PackDocument, path: Path): string {
    if (this.has(id)) return id;
    throw errorAt(document, path, `there is no rule pack "${id}"`, suggest(id, this.ids));
  }

  /** A part's pack that names no parent extends the base pack of its kind. */
  #parentOf(document: PackDocument): MergedPack | undefined {
    const { id, kind, extends: named } = document.value;
    if (!kind && !named)
      throw errorAt(document, [], 'the pack has no kind', 'Give it a "kind", or a pack that it "extends".');
    const parentId = named ?? PART_KINDS.find((base) => base === kind && base !== id);
    if (parentId === undefined) return undefined;
    this.#known(parentId, document, ['extends']);
    const parent = guarded(this.#merging, id, document, ['extends'], () => this.merged(parentId));
    if (kind && kind !== parent.kind) {
      throw errorAt(
        document,
        ['kind'],
        `a ${kind} pack cannot extend a ${parent.kind} pack`,
        'Remove "kind".',
      );
    }
    return parent;
  }
}

/** Runs `work` with `key` on the stack of what is under way, and refuses a circle. */
function guarded<T>(stack: string[], key: string, origin: Origin, path: Path, work: () => T): T {
  if (stack.includes(key)) {
    const circle = [...stack.slice(stack.indexOf(key)), key].join(' → ');
    throw errorAt(
      origin,
      path,
      `the definition goes in a circle: ${circle}`,
      'Define one of them without the others.',
    );
  }
  if (stack.length > MAX_CHAIN) {
    throw errorAt(
      origin,
      path,
      `more than ${MAX_CHAIN} definitions hang on each other`,
      'Shorten the chain.',
    );
  }
  stack.push(key);
  try {
    return work();
  } finally {
    stack.pop();
  }
}
