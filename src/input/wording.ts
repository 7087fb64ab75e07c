// Says each of ajv's faults in a user's words.
import { suggest } from './nearest.js';
import { quote } from './quote.js';
import { allowedValues, child, resolve, type Fault, type Schema } from './schema.js';

/** `key` leads from the faulty object to the field that the message is about. */
interface Wording {
  key?: string;
  cause: string;
  remedy: string;
}

const TYPES: Record<string, string> = {
  string: 'text',
  number: 'a number',
  integer: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'an object with keys',
  null: 'null',
};
const COMPARISONS: Record<string, string> = { '>=': 'at least', '>': 'above', '<=': 'at most', '<': 'below' };

const listed = (keys: readonly string[], word: string) => keys.map(quote).join(` ${word} `);

function example(schema: Schema | undefined): string {
  const first = schema?.examples?.[0];
  return first === undefined || typeof first === 'boolean' ? '' : `, such as ${JSON.stringify(first)}`;
}

function described(remedy: string, schema: Schema | undefined): string {
  const about = (schema?.description ?? schema?.title)?.replace(/\.?$/, '.');
  return `${remedy}${example(schema)}.${about ? ` ${about}` : ''}`;
}

function unknownKey({ params, parentSchema, data }: Fault): Wording {
  const key = params.additionalProperty ?? '';
  const known = Object.keys(parentSchema?.properties ?? {}).filter((name) => name !== '$schema');
  const unused = known.filter((name) => child(data, name) === undefined);
  return {
    key,
    cause: `unknown key ${quote(key)}`,
    remedy: unused.length > 0 ? suggest(key, unused) : 'Remove it.',
  };
}

function missingKey({ params, parentSchema }: Fault, root: Schema): Wording {
  const { missingAnyOf, missingProperty: key = '', property } = params;
  if (missingAnyOf) return { cause: `${listed(missingAnyOf, 'or')} is missing`, remedy: 'Add one of them.' };
  const cause = `${quote(key)} is missing${property ? `, and ${quote(property)} needs it` : ''}`;
  return { key, cause, remedy: described('Add it', resolve(parentSchema?.properties?.[key], root)) };
}

function wrongChoice(fault: Fault, root: Schema): Wording {
  const { params, propertyName, data } = fault;
  const key = propertyName ?? params.tag;
  const value = params.tag === undefined ? (propertyName ?? data) : params.tagValue;
  const allowed = allowedValues(fault, root).map(String);
  const word = typeof value === 'string' && !allowed.includes(value) ? value : '';
  const cause = value === undefined ? `${quote(key)} is missing` : `${quote(value)} is not allowed here`;
  return { key, cause, remedy: allowed.length === 1 ? `Use ${allowed.join('')}.` : suggest(word, allowed) };
}

function wrongType({ params, parentSchema, data, instancePath }: Fault): Wording {
  const types = [...new Set([params.type ?? []].flat())];
  const unit = parentSchema?.['x-unit'];
  if (unit && typeof data === 'number' && Number.isFinite(data)) {
    return { cause: `${data} has no unit`, remedy: `Write it with its unit, such as "${data} ${unit}".` };
  }
  const wanted = types
    .map((type) => TYPES[type] ?? type)
    .join(', ')
    .replace(/, (?=[^,]*$)/, ' or ');
  const cause = `${wanted} is needed, not ${typeof data === 'string' ? 'the text ' : ''}${quote(data)}`;
  if (!instancePath) return { cause, remedy: `Write ${wanted}, in JSON or YAML.` };
  if (typeof data === 'string' && /^-?\d+(?:\.\d+)?$/.test(data) && wanted.includes('number')) {
    return { cause, remedy: 'Remove the quotes.' };
  }
  if (typeof data === 'number' && types.includes('string'))
    return { cause, remedy: described('Put it in quotes', parentSchema) };
  return { cause, remedy: described(`Write ${wanted}`, parentSchema) };
}

function outOfRange({ params, parentSchema, data }: Fault): Wording {
  const bound = `${COMPARISONS[params.comparison ?? '']} ${params.limit}`;
  return {
    cause: `${quote(data)} is out of range`,
    remedy: described(`Use a value that is ${bound}`, parentSchema),
  };
}

function wrongSize({ keyword, params, parentSchema }: Fault): Wording {
  const things = keyword.endsWith('Length') ? 'characters' : 'entries';
  const [amount, bound] = keyword.startsWith('min') ? ['few', 'least'] : ['many', 'most'];
  return {
    cause: `too ${amount} ${things}`,
    remedy: described(`Give at ${bound} ${params.limit}`, parentSchema),
  };
}

/** `oneOf` and `not` mostly say that keys exclude each other. */
function conflict(fault: Fault): Wording {
  const schemas = [fault.schema].flat() as Schema[];
  const keys = schemas
    .flatMap(({ required = [] }) => required)
    .filter((key) => child(fault.data, key) !== undefined);
  const [key, ...others] = new Set(keys);
  if (key === undefined) return wrongForm(fault);
  if (others.length === 0) return { key, cause: `${quote(key)} is not allowed here`, remedy: 'Remove it.' };
  return { cause: `${listed([key, ...others], 'and')} are given together`, remedy: 'Keep one of them.' };
}

function wrongForm({ params, parentSchema, data, propertyName }: Fault): Wording {
  const documented = parentSchema?.description ?? parentSchema?.examples;
  const form = params.pattern && !documented ? `Write text that matches ${params.pattern}` : 'Correct it';
  return {
    key: propertyName,
    cause: `${quote(propertyName ?? data)} does not have the right form`,
    remedy: described(params.multipleOf ? `Use a multiple of ${params.multipleOf}` : form, parentSchema),
  };
}

export function wordingOf(fault: Fault, root: Schema): Wording {
  switch (fault.keyword) {
    case 'additionalProperties':
      return unknownKey(fault);
    case 'required':
    case 'dependencies':
      return missingKey(fault, root);
    case 'enum':
    case 'const':
    case 'discriminator':
      return wrongChoice(fault, root);
    case 'type':
      return wrongType(fault);
    case 'oneOf':
    case 'not':
      return conflict(fault);
    case 'uniqueItems':
      return { cause: 'an entry is given twice', remedy: 'Keep one of the two.' };
    case 'false schema':
      return { cause: 'this is not allowed here', remedy: 'Remove it.' };
    default:
      if (fault.params.comparison) return outOfRange(fault);
      return fault.params.limit === undefined ? wrongForm(fault) : wrongSize(fault);
  }
}
