import type { ErrorObject, ValidateFunction } from 'ajv';
import type { Path } from './origin.js';
import { isRecord } from './syntax.js';

/** The parts of a JSON Schema that messages draw on. */
export interface Schema {
  $ref?: string;
  type?: string | string[];
  title?: string;
  description?: string;
  examples?: unknown[];
  properties?: Record<string, Schema>;
  required?: string[];
  oneOf?: Schema[];
  enum?: unknown[];
  const?: unknown;
  maximum?: number;
  'x-unit'?: string;
}

/** One of ajv's errors, with its parameters typed. */
export interface Fault extends Omit<ErrorObject, 'params' | 'parentSchema'> {
  parentSchema?: Schema;
  params: {
    additionalProperty?: string;
    missingProperty?: string;
    /** Set when branches that each lack a key are merged. */
    missingAnyOf?: string[];
    property?: string;
    allowedValue?: unknown;
    allowedValues?: unknown[];
    type?: string | string[];
    tag?: string;
    tagValue?: unknown;
    comparison?: string;
    limit?: number;
    multipleOf?: number;
    pattern?: string;
    passingSchemas?: number[] | null;
  };
}

export function faultsOf(validator: ValidateFunction, value: unknown): Fault[] {
  return validator(value) ? [] : ((validator.errors ?? []) as Fault[]);
}

/** A standalone validator shows its schema only in its errors, so give it a value that nothing accepts. */
export function rootSchema(validator: ValidateFunction): Schema {
  return faultsOf(validator, undefined)[0]?.parentSchema ?? {};
}

export function child(parent: unknown, step: string | number): unknown {
  const has = (isRecord(parent) || Array.isArray(parent)) && Object.hasOwn(parent, step);
  return has ? Reflect.get(parent, step) : undefined;
}

/** The path of a JSON Pointer into `root`, with numbers for places in lists. */
export function pathOf(pointer: string, root: unknown): Path {
  let value = root;
  return pointer
    .split('/')
    .slice(1)
    .map((escaped) => {
      const step = Array.isArray(value)
        ? Number(escaped)
        : escaped.replaceAll('~1', '/').replaceAll('~0', '~');
      value = child(value, step);
      return step;
    });
}

/** Follows a reference within the same schema file. */
export function resolve(schema: Schema | undefined, root: Schema): Schema {
  if (!schema?.$ref?.startsWith('#/')) return schema ?? {};
  const target = pathOf(schema.$ref, root).reduce<unknown>(child, root);
  return isRecord(target) ? { ...target, ...schema } : schema;
}

const valuesOf = (schema?: Schema) => schema?.enum ?? (schema?.const === undefined ? [] : [schema.const]);

/** The values that an enum, a const or a discriminator accepts. */
export function allowedValues({ keyword, params, parentSchema }: Fault, root: Schema): unknown[] {
  if (keyword !== 'discriminator') return params.allowedValues ?? [params.allowedValue];
  const branches = (parentSchema?.oneOf ?? []).map((branch) => resolve(branch, root));
  return [
    ...new Set([parentSchema, ...branches].flatMap((each) => valuesOf(each?.properties?.[params.tag ?? '']))),
  ];
}
