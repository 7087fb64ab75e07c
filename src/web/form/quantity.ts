// A quantity as the form shows it: a figure or a range in a box, and its unit in a list beside it.
import { InputError } from '../../input/errors.js';
import { unitsOf, type FieldSchema } from '../../job/fields.js';
import { displayUnit, formatNumber, type UnitSystem } from '../../units/format.js';
import { parseQuantity } from '../../units/quantity.js';
import { fromSi } from '../../units/unit.js';
import { isRecord } from './draft.js';

export interface Entry {
  text: string;
  /** Empty for a plain number, a name, or a text that holds its own units. */
  unit: string;
}

/** The units on offer, by the schema's unit. Any other can be typed after the figure. */
export const UNIT_CHOICES: Partial<Record<string, string[]>> = {
  kg: ['kg', 'g', 't', 'lb'],
  mm: ['mm', 'm', 'in', 'ft'],
  m: ['m', 'mm', 'ft', 'in'],
  'm/s': ['m/s', 'm/min', 'mm/s', 'ft/min', 'in/s'],
  'm/s2': ['m/s2', 'ft/s2', 'in/s2'],
  deg: ['deg', 'rad', 'rev'],
  s: ['s', 'ms', 'min', 'h'],
  N: ['N', 'kN', 'lbf'],
  Nm: ['Nm', 'kNm', 'lbf·in', 'lbf·ft'],
  kW: ['kW', 'W', 'hp'],
  kgm2: ['kgm2', 'kgcm2', 'lb·ft2', 'lb·in2'],
  'kg/m3': ['kg/m3', 'lb/in3'],
  '°C': ['°C', '°F'],
};

const FIGURE = String.raw`[-+−]?(?:[\d.,/' ]{0,30}\d(?:e[-+]?\d+)?[.,]?)`;
const FIGURES = String.raw`${FIGURE}(?: ?(?:to|\.\.) ?${FIGURE})?`;
const BARE = new RegExp(`^${FIGURES}$`, 'i');
const WITH_UNIT = new RegExp(String.raw`^(${FIGURES}) ?(?!to\b|e[-+]?\d)([\p{L}°%]\S*)$`, 'iu');
const TURNING = ['shaft', 'spectrum', 'rotary'];

/** The usual one first. Of a field that takes a length or an angle, a turning load takes only the angle. */
export function unitChoices(schema: FieldSchema, loadType: string): string[] {
  const kinds = unitsOf(schema).map(({ unit }) => unit);
  const isEither = kinds.length > 1 && kinds[0]!.startsWith('m');
  return kinds
    .slice(isEither && TURNING.includes(loadType) ? 1 : 0)
    .flatMap((unit) => UNIT_CHOICES[unit] ?? unit);
}

export function entryOf(written: unknown): Entry {
  if (isRecord(written) && 'min' in written && 'max' in written) {
    const [min, max] = [entryOf(written.min), entryOf(written.max)];
    if (min.unit === max.unit) return { text: `${min.text} to ${max.text}`, unit: min.unit };
    return { text: `${min.text} ${min.unit} to ${max.text} ${max.unit}`, unit: '' };
  }
  const whole = typeof written === 'string' ? written : (JSON.stringify(written) ?? '');
  const [, text = whole, unit = ''] = WITH_UNIT.exec(whole.trim()) ?? [];
  return { text, unit };
}

export const takesUnit = (text: string) => !text.trim() || BARE.test(text.trim());

export function writtenOf({ text: typed, unit }: Entry): string | number | undefined {
  const text = typed.trim();
  if (!text) return undefined;
  if (unit && takesUnit(text)) return `${text} ${unit}`;
  return /^-?\d*\.?\d+$|^-?\d+\.$/.test(text) ? Number(text) : text;
}

/** For display only: the job keeps what was written until the field is changed. */
export function inSystem(entry: Entry, units: UnitSystem): Entry {
  const unit = displayUnit(entry.unit, units);
  if (unit === entry.unit) return entry;
  const convert = (end: string) =>
    formatNumber(fromSi(parseQuantity(`${end} ${entry.unit}`, entry.unit), unit), 5);
  try {
    return {
      text: entry.text
        .split(/ ?(?:to|\.\.) ?/i)
        .map(convert)
        .join(' to '),
      unit,
    };
  } catch (error) {
    if (error instanceof InputError) return entry;
    throw error;
  }
}
