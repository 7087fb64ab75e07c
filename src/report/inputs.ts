// A job as it was written, as titled lines.
import type { Path } from '../input/origin.js';
import { fieldSchema } from '../job/fields.js';
import type { JobSpec } from '../job/spec.js';
import { raised } from './words.js';

export type Line = [title: string, text: string];

const NOT_INPUTS = new Set(['$schema', 'version', 'name', 'description']);

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function written(value: unknown): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (Array.isArray(value)) return value.map(written).join(', ');
  if (!isRecord(value)) return raised(String(value));
  if ('min' in value && 'max' in value) return `${written(value.min)} to ${written(value.max)}`;
  if (Array.isArray(value.samples)) return `${value.samples.length} samples`;
  return Object.entries(value)
    .map(([key, item]) => `${key} ${written(item)}`)
    .join(', ');
}

function linesOf(job: JobSpec, path: Path, value: unknown): Line[] {
  const schema = fieldSchema(job, path);
  if (path.join('.') === 'load.type')
    return [['Machine', fieldSchema(job, ['load'])?.title ?? written(value)]];
  if (!Array.isArray(value) || !value.some(isRecord) || !schema?.items) {
    return [[schema?.title ?? String(path.at(-1)), written(value)]];
  }
  return value.map((row, at) => [`${schema.items?.title} ${at + 1}`, written(row)]);
}

export function inputsOf(job: JobSpec): { title: string; lines: Line[] }[] {
  return Object.entries(job)
    .filter(([key, section]) => !NOT_INPUTS.has(key) && section !== undefined)
    .map(([key, section]: [string, unknown]) => ({
      title: key === 'load' ? 'Load' : (fieldSchema(job, [key])?.title ?? key),
      lines: isRecord(section)
        ? Object.entries(section).flatMap(([name, value]) => linesOf(job, [key, name], value))
        : [['Files', written(section)] as Line],
    }))
    .filter(({ lines }) => lines.length);
}
