import type { Limit, Plan, PlanAxis, PlanOption, PlanProblem, Totals } from './types.js';

export const CAPS = ['gearboxes', 'motors', 'couplings'] as const;
export const LOADS = ['price', 'power'] as const;
export const PART_OF = { gearboxes: 'gearbox', motors: 'motor', couplings: 'coupling' } as const;

/** A problem's limits, and one for the solver's own use: a cap on parts of all kinds together. */
export type Limits = Partial<Record<Limit | 'parts', number>>;

/** A limit with room for rounding, so that 0.1 + 0.2 fits a budget of 0.3. */
export const lenient = (limit: number): number => limit * (1 + 1e-12) + 1e-12;

export const limitsSet = (limits: Limits): Limit[] =>
  [...CAPS, ...LOADS].filter((name) => limits[name] !== undefined);

/** The plan that these picks make, or null if it is not valid. Every answer passes here, whoever found it. */
export function checkedPlan(axes: PlanAxis[], limits: Limits, picks: number[]): Plan | null {
  const picked = axes.flatMap((axis, a) => axis.options[picks[a] ?? -1] ?? []);
  if (picked.length !== axes.length || picks.length !== axes.length) return null;
  const totals = totalsOf(axes, picked);
  const holds = (name: keyof Limits) => (totals[name] ?? Infinity) <= lenient(limits[name] ?? Infinity);
  return [...CAPS, ...LOADS, 'parts' as const].every(holds) ? { picks, totals } : null;
}

function totalsOf(axes: PlanAxis[], picked: PlanOption[]): Totals {
  const distinct = (kind: 'gearbox' | 'motor' | 'coupling') =>
    new Set(picked.flatMap((option) => option[kind] ?? [])).size;
  const sum = (figure: 'cost' | 'price' | 'power') =>
    picked.reduce((total, option, a) => total + axes[a]!.quantity * (option[figure] ?? NaN), 0);
  const known = (total: number) => (Number.isNaN(total) ? null : total);
  const [gearboxes, motors, couplings] = [distinct('gearbox'), distinct('motor'), distinct('coupling')];
  return {
    gearboxes,
    motors,
    couplings,
    parts: gearboxes + motors + couplings,
    cost: sum('cost'),
    price: known(sum('price')),
    power: known(sum('power')),
  };
}

/** A NaN would make every comparison false and so prove anything: refuse it at the door. */
export function assertSound({ axes, limits = {} }: PlanProblem, timeLimitMs: number): void {
  if (!(timeLimitMs >= 0)) throw new RangeError('The time limit must be zero or more.');
  for (const name of limitsSet(limits)) {
    const isCap = name in PART_OF;
    if (!(isCap ? Number.isInteger : Number.isFinite)(limits[name]) || limits[name]! < 0)
      throw new RangeError(
        `The limit on ${name} must be a ${isCap ? 'whole' : 'finite'} number, zero or more.`,
      );
  }
  const isLoad = (figure = 0) => Number.isFinite(figure) && figure >= 0;
  axes.forEach(({ quantity, options }, a) => {
    if (!(Number.isFinite(quantity) && quantity > 0))
      throw new RangeError(`Axis ${a}: the quantity must be above zero.`);
    if (!options.every(({ cost, price, power }) => Number.isFinite(cost) && isLoad(price) && isLoad(power)))
      throw new RangeError(`Axis ${a}: costs must be finite, and prices and powers finite and not negative.`);
  });
}
