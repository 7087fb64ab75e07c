/** Reductions that keep the optimum: each turns any valid plan into a remaining one that is no worse. */
import type { Choice } from './choice.js';
import { isPast } from './clock.js';

const noWorse = (a: Choice, b: Choice) => a.cost <= b.cost && a.price <= b.price && a.power <= b.power;

const keyOf = (parts: Choice['parts'], base: number) => (parts[0] * base + parts[1]) * base + parts[2];

/**
 * Choices with the same counted parts look alike to every cap, so one that another matches or beats on
 * cost, price and power can go. Without a budget or supply, one choice for each combination remains.
 */
export function bestPerCombination(choices: Choice[], partCount: number): Choice[] {
  const fronts = new Map<number, Choice[]>();
  for (const choice of choices) {
    const key = keyOf(choice.parts, partCount);
    const front = fronts.get(key);
    if (!front) fronts.set(key, [choice]);
    else if (!front.some((kept) => noWorse(kept, choice)))
      fronts.set(key, [...front.filter((kept) => !noWorse(choice, kept)), choice]);
  }
  const kept: Choice[] = [];
  for (const front of fronts.values()) for (const choice of front) kept.push(choice);
  return kept;
}

/**
 * Axes with the same choices at proportional costs agree on the best of any set of stocked parts, so they
 * may as well pick together. Not so under a budget, which may afford the better choice for only one.
 */
export function mergeEqualAxes(axes: Choice[][]): { axes: Choice[][]; axisOf: number[] } {
  const merged: Choice[][] = [];
  const axisOf = axes.map((choices) => {
    const twin = merged.findIndex((other) => areEqual(other, choices));
    if (twin < 0) return merged.push(choices) - 1;
    merged[twin]!.forEach((choice, c) => (choice.cost += choices[c]!.cost));
    return twin;
  });
  return { axes: merged, axisOf };
}

function areEqual(a: Choice[], b: Choice[]): boolean {
  const same = (x: Choice, y: Choice) => x.source === y.source && x.parts.every((p, k) => p === y.parts[k]);
  if (a.length !== b.length || !a.every((choice, c) => same(choice, b[c]!))) return false;
  const [scaleA, scaleB] = [a, b].map((axis) => axis.reduce((top, { cost }) => Math.max(top, cost), 0) || 1);
  return a.every(({ cost }, c) => Math.abs(cost / scaleA! - b[c]!.cost / scaleB!) < 1e-14);
}

/**
 * If a rival can replace a part in every choice that has it, beside the same other parts and for no more
 * cost, price or power, then replacing it throughout a plan adds no distinct part and loses nothing.
 * Parts go one at a time, so that of two equals one stays.
 */
export function dropDominatedParts(axes: Choice[][], partCount: number, deadline: number): Choice[][] {
  let fruitless = 0;
  for (let kind = 0; fruitless < 3 && !isPast(deadline); kind = (kind + 1) % 3) {
    const dominated = dominatedParts(axes, kind, partCount);
    fruitless = dominated.size > 0 ? 1 : fruitless + 1;
    if (dominated.size > 0)
      axes = axes.map((axis) => axis.filter(({ parts }) => !dominated.has(parts[kind]!)));
  }
  return axes;
}

function dominatedParts(axes: Choice[][], kind: number, partCount: number): Set<number> {
  const rivals = new Map<number, number[]>();
  for (const axis of axes)
    for (const group of alikeButFor(axis, kind, partCount))
      for (const choice of group) {
        const part = choice.parts[kind]!;
        const soFar = rivals.get(part);
        if (soFar?.length === 0) continue;
        const better = group.filter((other) => noWorse(other, choice)).map((other) => other.parts[kind]!);
        rivals.set(
          part,
          (soFar ?? better).filter((rival) => rival !== part && better.includes(rival)),
        );
      }
  const dominated = new Set<number>();
  for (const [part, others] of rivals) if (others.some((rival) => !dominated.has(rival))) dominated.add(part);
  return dominated;
}

/** Groups the choices that have a part of this kind by their parts of the other two kinds. */
function alikeButFor(axis: Choice[], kind: number, partCount: number): Iterable<Choice[]> {
  const groups = new Map<number, Choice[]>();
  for (const choice of axis) {
    if (choice.parts[kind] === 0) continue;
    const key = choice.parts[(kind + 1) % 3]! * partCount + choice.parts[(kind + 2) % 3]!;
    if (!groups.get(key)?.push(choice)) groups.set(key, [choice]);
  }
  return groups.values();
}
