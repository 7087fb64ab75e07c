// Values given by name, as formulas read them, sorted into job facts, ratings and overridden formulas.
import type { Role } from '../../solver/program/program.js';
import type { Value } from '../../solver/program/value.js';
import { readField } from '../catalogs/read-field.js';
import { InputError } from '../input/errors.js';
import { suggest } from '../input/nearest.js';
import { within, type Origin, type Path } from '../input/origin.js';
import type { PackSet } from '../packs/pack-set.js';
import { FACTS, ownerOf, splitName } from '../packs/scope.js';
import { readValue } from '../packs/values.js';

export interface Given {
  facts: Record<string, number | string>;
  ratings: Record<Role, Record<string, Value>>;
  overrides: Map<string, Value>;
}

/** `methods` names the pack of each part. */
export function readGiven(
  values: Readonly<Record<string, unknown>>,
  context: { pack: string; packs: PackSet; methods: Record<Role, string>; origin: Origin; path: Path },
): Given {
  const { pack, packs, methods, origin, path } = context;
  const given: Given = { facts: {}, ratings: { gearbox: {}, motor: {}, coupling: {} }, overrides: new Map() };

  function read(full: string, input: unknown): void {
    const [prefix, name] = splitName(full);
    const fact = prefix === 'step' ? undefined : FACTS.get(full);
    if (fact) return void (given.facts[full] = readValue(input, fact) as number | string);
    const owner = ownerOf(prefix, packs.merged(pack), packs);
    if (owner?.is === 'part') {
      const { kind } = owner;
      const field = packs.merged(kind === 'brake' ? kind : methods[kind]).fields.get(name);
      const [role, key] = kind === 'brake' ? (['motor', full] as const) : [kind, name];
      if (field) return void (given.ratings[role][key] = readField(name, input, field.spec));
    } else if (owner) {
      const { id, tables, formulas } = owner.is === 'method' ? packs.merged(methods[owner.role]) : owner.pack;
      const declaration = formulas.has(name) ? packs.formula(id, name).declaration : tables.get(name)?.spec;
      if (declaration) return void given.overrides.set(`${id}.${name}`, readValue(input, declaration));
    }
    throw new InputError({
      cause: `the pack "${pack}" knows no "${full}"`,
      remedy: suggest(full, packs.scope(pack).names()),
    });
  }

  for (const [name, input] of Object.entries(values))
    within(origin, [...path, name], () => read(name, input));
  return given;
}
