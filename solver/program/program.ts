// Rule packs as the solver sees them: parsed, type-checked and in SI units.
import type { Table } from './table.js';
import type { Value } from './value.js';

export const ROLES = ['gearbox', 'motor', 'coupling'] as const;
export type Role = (typeof ROLES)[number];

export type Expression =
  | { op: 'constant'; value: Value }
  | { op: 'fact'; name: string }
  | { op: 'step'; name: string }
  | { op: 'field'; role: Role; name: string; at?: Expression }
  | { op: 'formula'; pack: string; name: string }
  /** The formula of that name in whichever pack judges the part. */
  | { op: 'method'; role: Role; name: string }
  | { op: 'table'; pack: string; name: string; args: Expression[] }
  | { op: 'call'; name: string; args: Expression[] };

export const OPERATORS = [
  'lessThan',
  'lessThanInclusive',
  'greaterThan',
  'greaterThanInclusive',
  'equal',
  'notEqual',
  'in',
  'notIn',
  'contains',
  'doesNotContain',
] as const;
export type Operator = (typeof OPERATORS)[number];

export interface Comparison {
  operator: Operator;
  fact: Expression;
  value: Expression;
  /** Whether limit over demand means anything: not so for a temperature or a name. */
  proportional: boolean;
}

export type Condition<Leaf = Comparison> =
  Leaf | { all: Condition<Leaf>[] } | { any: Condition<Leaf>[] } | { not: Condition<Leaf> };

export interface Check {
  /** `pack.check` */
  id: string;
  /** The part that the check is about. Without that part, the check does not run. */
  role: Role;
  when?: Expression;
  condition: Condition;
  /** Without data for an essential check, a candidate is undecided. */
  essential: boolean;
  /** A capacity check counts towards the part's margin. */
  capacity: boolean;
}

export interface Pack {
  id: string;
  formulas: ReadonlyMap<string, { expression: Expression }>;
  tables: ReadonlyMap<string, Table>;
  checks: readonly Check[];
}

export interface Packs {
  get: (id: string) => Pack;
}

export function comparisonsOf<Leaf extends object>(condition: Condition<Leaf>): Leaf[] {
  if ('all' in condition) return condition.all.flatMap((child) => comparisonsOf<Leaf>(child));
  if ('any' in condition) return condition.any.flatMap((child) => comparisonsOf<Leaf>(child));
  return 'not' in condition ? comparisonsOf<Leaf>(condition.not) : [condition];
}
