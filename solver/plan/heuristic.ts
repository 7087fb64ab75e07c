/** A good plan, quickly and without proof: stock parts greedily, then swap them one for one while that helps. */
import { assign } from './assign.js';
import type { Limits } from './check.js';
import type { Choice } from './choice.js';
import { isPast } from './clock.js';
import type { Piece } from './piece.js';
import { Stock } from './stock.js';

export interface Hint {
  /** Parts to start from, most wanted first. */
  parts: number[];
  /** Parts to keep until the others have settled around them. */
  held?: number[];
  /** What the whole slack of the budget, and of the supply, is thought to be worth in cost. */
  priceToll: number;
  powerToll: number;
  /** How often to try again when an axis is left unserved. */
  retries: number;
}

interface Landscape {
  piece: Piece;
  weight: Float64Array;
  /** For each axis, the fine for each part that it uses out of stock: more than any cost it could save. */
  fine: number[];
}

export function findPlan(piece: Piece, limits: Limits, hint: Hint, deadline: number): Choice[] | null {
  const { cost, price, power } = piece;
  const stock = new Stock(piece.model.kindOf, limits, [...piece.stocked, ...hint.parts]);
  if (!piece.stocked.every((part) => stock.has[part])) return null;
  const attempt = (weightOf: (c: number) => number) => {
    const weight = cost.map((_, c) => weightOf(c));
    const fine = weight.reduce((top, w) => Math.max(top, w), 0) * piece.axes.length || 1;
    const landscape = { piece, weight, fine: piece.axes.map(() => 2 * fine) };
    if (hint.held) swap(landscape, stock, [...piece.stocked, ...hint.held], deadline);
    settle(landscape, stock, hint.retries, deadline);
    return assign(piece.axes.map((axis) => axis.filter(({ parts }) => parts.every((p) => stock.has[p]))));
  };
  const plan = attempt((c) => cost[c]! + hint.priceToll * price[c]! + hint.powerToll * power[c]!);
  return plan ?? (piece.model.loaded ? attempt((c) => price[c]! + power[c]!) : null);
}

/** Raising the fines of unserved axes reshapes the landscape, and so leads out of a dead end. */
function settle(landscape: Landscape, stock: Stock, retries: number, deadline: number): void {
  for (let attempt = 0; attempt <= retries && !isPast(deadline); attempt++) {
    do fill(landscape, stock, deadline);
    while (swap(landscape, stock, landscape.piece.stocked, deadline));
    const { unserved } = survey(landscape, stock);
    if (unserved.length === 0) return;
    for (const a of unserved) landscape.fine[a]! *= 1.7;
  }
}

function fill(landscape: Landscape, stock: Stock, deadline: number): void {
  while (!isPast(deadline) && stock.add(survey(landscape, stock).bestPart));
}

function swap(landscape: Landscape, stock: Stock, held: number[], deadline: number): boolean {
  const before = survey(landscape, stock).total;
  // Savings are differences of fined costs, so they carry the fines' roundoff. Chasing that would never end.
  const fines = landscape.fine.reduce((sum, fine) => sum + fine, 0);
  let current = before;
  for (const part of stock.parts()) {
    if (isPast(deadline)) return false;
    if (held.includes(part)) continue;
    stock.remove(part);
    const { total, bestPart, saving } = survey(landscape, stock);
    const helps = total - saving < current - 1e-12 * (total + fines);
    if (helps) current = total - saving;
    stock.add(helps ? bestPart : part);
  }
  return current < before;
}

/** In one pass: what the plant costs with this stock, fines included, and which one more part saves most. */
function survey({ piece, weight, fine }: Landscape, stock: Stock) {
  const { links, partOfLink, firstChoice, firstLink } = piece;
  const lacks = new Uint8Array(partOfLink.length);
  for (let link = 1; link < lacks.length; link++) lacks[link] = 1 - stock.has[partOfLink[link]!]!;
  const leastWith = new Float64Array(partOfLink.length).fill(Infinity);
  const savings = new Float64Array(stock.has.length);
  const unserved: number[] = [];
  let total = 0;
  for (let a = 0; a < fine.length; a++) {
    const axisFine = fine[a]!;
    let least = Infinity;
    for (let c = firstChoice[a]!, end = firstChoice[a + 1]!; c < end; c++) {
      const gearbox = links[3 * c]!;
      const motor = links[3 * c + 1]!;
      const coupling = links[3 * c + 2]!;
      const fined = weight[c]! + axisFine * (lacks[gearbox]! + lacks[motor]! + lacks[coupling]!);
      if (fined < least) least = fined;
      if (fined < leastWith[gearbox]!) leastWith[gearbox] = fined;
      if (fined < leastWith[motor]!) leastWith[motor] = fined;
      if (fined < leastWith[coupling]!) leastWith[coupling] = fined;
    }
    for (let link = firstLink[a]!; link < firstLink[a + 1]!; link++)
      if (lacks[link]) savings[partOfLink[link]!]! += Math.max(0, least + axisFine - leastWith[link]!);
    if (least >= axisFine) unserved.push(a);
    total += least;
  }
  let bestPart = 0;
  for (const part of piece.undecided)
    if (savings[part]! > savings[bestPart]! && stock.canAdd(part)) bestPart = part;
  return { total, unserved, bestPart, saving: savings[bestPart]! };
}
