import { CAPS, lenient, LOADS, PART_OF, type Limits } from './check.js';
import { bestPerCombination, dropDominatedParts, mergeEqualAxes } from './reduce.js';
import type { Choice } from './choice.js';
import type { PlanAxis, PlanOption, Totals } from './types.js';

/** What to minimise. `any` asks only for a valid plan, and steers towards one by counting capped parts. */
export type Goal = keyof Totals | 'any';

/** A plant in numbers, reduced. It serves for any values of the caps that it was compiled with. */
export interface Model {
  plant: PlanAxis[];
  goal: Goal;
  /** Whether the objective counts parts, and so is a whole number. */
  counts: boolean;
  axes: Choice[][];
  /** For each axis of the plant, the axis here that stands for it. */
  axisOf: number[];
  /** For each part, its kind as an index into CAPS. Part 0 stands for "none, or not counted". */
  kindOf: number[];
  /** For each kind, what one more distinct part adds to the objective. */
  charge: number[];
  /** The objective if each axis took its own best. A choice's cost is its excess over that. */
  offset: number;
  /** Whether a budget or supply ties the axes together. */
  loaded: boolean;
  partsOf(option: PlanOption): Choice['parts'];
}

export function compile(plant: PlanAxis[], limits: Limits, goal: Goal, deadline: number): Model {
  const capped = CAPS.map((cap) => limits[cap] !== undefined || limits.parts !== undefined);
  const charge = CAPS.map((cap, k) => Number(goal === 'any' ? capped[k] : goal === cap || goal === 'parts'));
  const { kindOf, partsOf } = numberParts(CAPS.map((_, k) => capped[k]! || charge[k]! > 0));
  const figure = goal === 'cost' || goal === 'price' || goal === 'power' ? goal : undefined;
  const loads = LOADS.filter((load) => limits[load] !== undefined);

  let axes = plant.map(({ quantity, options }) => {
    const choices = options.map((option, source) => ({
      source,
      parts: partsOf(option),
      cost: figure ? quantity * (option[figure] ?? NaN) : 0,
      price: limits.price === undefined ? 0 : quantity * (option.price ?? NaN),
      power: limits.power === undefined ? 0 : quantity * (option.power ?? NaN),
    }));
    const known = choices.filter(({ cost, price, power }) => !Number.isNaN(cost + price + power));
    return bestPerCombination(known, kindOf.length);
  });
  for (const load of loads) axes = asShareOfSlack(axes, load, limits[load]!);
  const offset = subtractLeast(axes, 'cost');

  const loaded = loads.length > 0;
  const merged = loaded ? { axes, axisOf: axes.map((_, a) => a) } : mergeEqualAxes(axes);
  axes = dropDominatedParts(merged.axes, kindOf.length, deadline);
  return {
    plant,
    goal,
    counts: !figure,
    axes,
    axisOf: merged.axisOf,
    kindOf,
    charge,
    offset,
    loaded,
    partsOf,
  };
}

export function valueOf({ goal, charge }: Model, totals: Totals): number {
  if (goal !== 'any') return totals[goal] ?? Infinity;
  return CAPS.reduce((sum, cap, k) => sum + charge[k]! * totals[cap], 0);
}

function numberParts(counted: boolean[]): Pick<Model, 'kindOf' | 'partsOf'> {
  const kindOf = [-1];
  const numbers = CAPS.map(() => new Map<string, number>());
  const numberOf = (option: PlanOption, kind: 0 | 1 | 2): number => {
    const id = counted[kind] ? option[PART_OF[CAPS[kind]]] : undefined;
    if (id === undefined) return 0;
    const known = numbers[kind]!.get(id);
    if (known) return known;
    numbers[kind]!.set(id, kindOf.length);
    return kindOf.push(kind) - 1;
  };
  return { kindOf, partsOf: (option) => [numberOf(option, 0), numberOf(option, 1), numberOf(option, 2)] };
}

/** Each axis pays at least its least figure whatever it picks, so only the excess is a decision. */
function subtractLeast(axes: Choice[][], figure: 'cost' | 'price' | 'power'): number {
  let total = 0;
  for (const choices of axes) {
    const least = choices.reduce((low, choice) => Math.min(low, choice[figure]), Infinity);
    for (const choice of choices) choice[figure] -= least;
    total += least;
  }
  return total;
}

/** Rescales a load so that its limit is 1. A choice that alone overdraws the slack is in no valid plan. */
function asShareOfSlack(axes: Choice[][], load: 'price' | 'power', limit: number): Choice[][] {
  const slack = lenient(limit) - subtractLeast(axes, load);
  return axes.map((choices) => {
    const affordable = choices.filter((choice) => choice[load] <= slack);
    for (const choice of affordable) choice[load] = choice[load] && choice[load] / slack;
    return affordable;
  });
}
