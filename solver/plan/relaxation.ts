/**
 * The Lagrangian relaxation. Drop the rule that an axis may use only stocked parts, and charge it a toll for
 * each part it uses instead; drop the budget and supply, and charge for those too. Each axis then takes its
 * cheapest choice, and the stock takes the parts that collect most, up to the caps. A valid plan gets back at
 * least what it pays, so for any tolls of zero or more the result is a lower bound on the objective.
 */
import type { Choice } from './choice.js';
import { stockCharge, type Piece } from './piece.js';
import { Stock } from './stock.js';

/** Tolls are held one for each link, then one for price and one for power. */
export type Tolls = Float64Array;

export interface Relaxed {
  bound: number;
  /** For each axis, the index in the piece of its cheapest choice. */
  picks: number[];
  stock: Stock;
  /** The undecided parts that went into the stock, best first. */
  taken: number[];
  /** For each part, the tolls it collects less its charge. */
  income: Float64Array;
}

export function relax(piece: Piece, tolls: Tolls): Relaxed {
  const { model, partOfLink, firstChoice } = piece;
  let bound = model.offset + stockCharge(piece) - tolls.at(-2)! - tolls.at(-1)!;
  const picks = piece.axes.map((_, a) => cheapest(piece, tolls, firstChoice[a]!, firstChoice[a + 1]!));
  for (const pick of picks) bound += tolledCost(piece, tolls, pick);

  const income = new Float64Array(model.kindOf.length);
  for (const part of piece.undecided) income[part] = -model.charge[model.kindOf[part]!]!;
  for (let link = 1; link < partOfLink.length; link++) income[partOfLink[link]!]! += tolls[link]!;
  // Caps by kind within a cap on all make a matroid, so taking the best first is exact.
  const stock = new Stock(model.kindOf, piece.limits, piece.stocked);
  const taken = piece.undecided
    .filter((part) => income[part]! > 0)
    .sort((p, q) => income[q]! - income[p]!)
    .filter((part) => stock.add(part));
  for (const part of taken) bound -= income[part]!;
  return { bound, picks, stock, taken, income };
}

function tolledCost({ cost, price, power, links }: Piece, tolls: Tolls, c: number): number {
  const loads = tolls[tolls.length - 2]! * price[c]! + tolls[tolls.length - 1]! * power[c]!;
  return cost[c]! + loads + tolls[links[3 * c]!]! + tolls[links[3 * c + 1]!]! + tolls[links[3 * c + 2]!]!;
}

function cheapest(piece: Piece, tolls: Tolls, from: number, to: number): number {
  let best = from;
  let least = Infinity;
  for (let c = from; c < to; c++) {
    if (piece.cost[c]! >= least) continue;
    const cost = tolledCost(piece, tolls, c);
    if (cost >= least) continue;
    least = cost;
    best = c;
  }
  return best;
}

/**
 * Bound-based fixing. Insisting on a choice lifts the bound by its excess over the axis's cheapest, and by
 * what each of its parts collects less than the part it would push out of stock. A choice that lifts the
 * bound to the cutoff is in no better plan.
 */
export function promisingChoices(piece: Piece, tolls: Tolls, cutoff: number): Choice[][] {
  const { bound, picks, stock, taken, income } = relax(piece, tolls);
  const { kindOf } = piece.model;
  const weakest = (parts: number[]) => (parts.length > 0 ? income[parts.at(-1)!]! : Infinity);
  const pushedOut = stock.room.map((room, kind) => {
    if (room === 0) return weakest(taken.filter((part) => kindOf[part] === kind));
    return stock.roomInAll === 0 ? weakest(taken) : 0;
  });
  const entry = kindOf.map((kind, part) => (stock.has[part] ? 0 : pushedOut[kind]! - income[part]!));
  return piece.axes.map((axis, a) => {
    const allowance = cutoff - bound + tolledCost(piece, tolls, picks[a]!);
    return axis.filter(({ parts }, c) => {
      const entries = entry[parts[0]]! + entry[parts[1]]! + entry[parts[2]]!;
      return tolledCost(piece, tolls, piece.firstChoice[a]! + c) + entries < allowance;
    });
  });
}
