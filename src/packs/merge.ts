// Lays a pack over the one that it extends. Each item remembers the file and the place that it came from.
import { errorAt, type Document, type Origin, type Path } from '../input/origin.js';
import type {
  CheckSpec,
  Declaration,
  FieldSpec,
  FormulaSpec,
  InputSpec,
  NoteSpec,
  PackKind,
  PackSpec,
  TableSpec,
} from './spec.js';

/** No pack's own id can hold a plus sign. */
export const CONSTRAINTS_SUFFIX = '+fit';

export interface Placed<T> {
  spec: T;
  origin: Origin;
  path: Path;
  /** The document that it rests on, in full. */
  source: string;
}

export interface MergedPack {
  id: string;
  kind: PackKind;
  document: Document<PackSpec>;
  parent: MergedPack | undefined;
  /** For the pack made of a catalog's constraints: the id of the pack that the catalog names. */
  constrains: string | undefined;
  motorType: PackSpec['motorType'];
  uses: Map<string, string>;
  vocabulary: Map<string, string>;
  fields: Map<string, Placed<FieldSpec>>;
  tables: Map<string, Placed<TableSpec>>;
  /** An input is a formula whose value the user gives. */
  formulas: Map<string, Placed<FormulaSpec | InputSpec>>;
  checks: Map<string, Placed<CheckSpec>>;
  notes: Map<string, Placed<NoteSpec>>;
}

/** An override keeps what says what the value is, and drops what said where the old value came from. */
function meaningOf({ title, symbol, unit, type, options, min, max }: Declaration): Declaration {
  return { title, symbol, unit, type, options, min, max };
}

export function mergePack(id: string, document: Document<PackSpec>, parent?: MergedPack): MergedPack {
  const spec = document.value;
  const pack: MergedPack = {
    id,
    kind: spec.kind ?? parent!.kind,
    document,
    parent,
    constrains: id.endsWith(CONSTRAINTS_SUFFIX) ? spec.extends : undefined,
    motorType: spec.motorType ?? parent?.motorType,
    uses: new Map([...(parent?.uses ?? []), ...Object.entries(spec.uses ?? {})]),
    vocabulary: new Map([...(parent?.vocabulary ?? []), ...Object.entries(spec.vocabulary ?? {})]),
    fields: new Map(parent?.fields),
    tables: new Map(parent?.tables),
    formulas: new Map(parent?.formulas),
    checks: new Map(parent?.checks),
    notes: new Map(parent?.notes),
  };
  const sources = new Map(Object.entries(spec.sources ?? {}));
  const seen = new Set<string>();

  function put<T extends object>(
    map: Map<string, Placed<T>>,
    key: string,
    own: T,
    path: Path,
    kept?: object,
  ) {
    const isValue = map === (pack.formulas as unknown) || map === (pack.tables as unknown);
    const slot = `${isValue ? 'value' : path[0]} ${key}`;
    if (seen.has(slot))
      throw errorAt(document, path, `"${key}" is defined twice`, 'Rename or remove one of them.');
    seen.add(slot);
    const cited = (own as Declaration).source;
    const source = cited === undefined ? spec.source : (sources.get(cited) ?? cited);
    map.set(key, { spec: { ...kept, ...own }, origin: document, path, source });
  }

  for (const [name, field] of Object.entries(spec.fields ?? {}))
    put(pack.fields, name, field, ['fields', name]);
  for (const [name, table] of Object.entries(spec.tables ?? {}))
    put(pack.tables, name, table, ['tables', name]);
  for (const section of ['inputs', 'formulas'] as const) {
    for (const [name, value] of Object.entries<string | InputSpec>(spec[section] ?? {})) {
      const own = typeof value === 'string' ? { formula: value } : value;
      put(pack.formulas, name, own, [section, name], meaningOf(pack.formulas.get(name)?.spec ?? {}));
    }
  }
  spec.checks?.forEach((check, at) =>
    put(pack.checks, check.id, check, ['checks', at], pack.checks.get(check.id)?.spec),
  );
  spec.notes?.forEach((note, at) =>
    put(pack.notes, note.id, note, ['notes', at], pack.notes.get(note.id)?.spec),
  );
  return pack;
}

/** A pack as its own file has it, then as each pack that replaces it leaves it. */
export function layersOf(pack: MergedPack): MergedPack[] {
  return pack.parent?.id === pack.id ? [...layersOf(pack.parent), pack] : [pack];
}
