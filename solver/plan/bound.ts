/** Raises the Lagrangian bound by the volume algorithm (Barahona and Anbil): steps along averaged subgradients. */
import { isPast } from './clock.js';
import type { Piece } from './piece.js';
import { relax, type Relaxed, type Tolls } from './relaxation.js';

/** Tolls by axis and part, so that one piece can start from where its parent stopped. */
export type SavedTolls = Map<number, number>;

export interface Bounded {
  bound: number;
  tolls: Tolls;
  saved: SavedTolls;
  /** For each part, how often it was stocked of late: an estimate of its value in the linear relaxation. */
  usage: Float64Array;
}

interface Effort {
  steps: number;
  cutoff: number;
  /** The level to aim at, a little above the cutoff so that the bound crosses it rather than creeps up to it. */
  target: number;
  deadline: number;
}

/** The weight of the newest subgradient in the average. */
const BLEND = 0.02;

export function raiseBound(piece: Piece, start: SavedTolls, effort: Effort): Bounded {
  const keys = tollKeys(piece);
  let tolls = Float64Array.from(keys, (key) => start.get(key) ?? 0);
  let trial = tolls.slice();
  const direction = new Float64Array(keys.length);
  const usage = new Float64Array(piece.model.kindOf.length);
  let bound = -Infinity;
  let stride = 0.5;
  let failures = 0;

  for (let step = 0; step < effort.steps; step++) {
    const relaxed = relax(piece, trial);
    const blend = Math.max(BLEND, 1 / (step + 1));
    blendSubgradient(direction, piece, relaxed, blend);
    for (const part of piece.undecided) usage[part]! += blend * (relaxed.stock.has[part]! - usage[part]!);
    if (relaxed.bound > bound) {
      [bound, tolls, trial] = [relaxed.bound, trial, tolls];
      stride = Math.min(2, stride * 1.1);
      failures = 0;
    } else if (++failures % 10 === 0) stride *= 0.66;
    if (bound >= effort.cutoff || stride < 1e-4 || isPast(effort.deadline)) break;
    move(trial, tolls, direction, stride * (effort.target - bound));
  }

  const saved: SavedTolls = new Map();
  tolls.forEach((toll, t) => toll > 0 && saved.set(keys[t]!, toll));
  return { bound, tolls, saved, usage };
}

function tollKeys({ axes, model, firstLink, partOfLink }: Piece): number[] {
  const keysOf = (a: number) =>
    partOfLink.slice(firstLink[a], firstLink[a + 1]).map((part) => a * model.kindOf.length + part);
  return [0].concat(...axes.map((_, a) => keysOf(a)), [-1, -2]);
}

/** The subgradient is by how much the relaxed answer breaks each dropped rule. */
function blendSubgradient(direction: Float64Array, piece: Piece, relaxed: Relaxed, blend: number): void {
  const { partOfLink, links } = piece;
  const [price, power] = [partOfLink.length, partOfLink.length + 1];
  const { has } = relaxed.stock;
  for (let link = 1; link < price; link++)
    direction[link]! -= blend * (direction[link]! + has[partOfLink[link]!]!);
  for (const load of [price, power]) direction[load]! -= blend * (direction[load]! + 1);
  for (const c of relaxed.picks) {
    for (let kind = 0; kind < 3; kind++) direction[links[3 * c + kind]!]! += blend;
    direction[price]! += blend * piece.price[c]!;
    direction[power]! += blend * piece.power[c]!;
  }
  direction[0] = 0;
}

/** A step that would gain `rise` if the bound were linear, with no toll let below zero. */
function move(trial: Tolls, tolls: Tolls, direction: Float64Array, rise: number): void {
  let norm = 0;
  for (let t = 0; t < tolls.length; t++) if (tolls[t]! > 0 || direction[t]! > 0) norm += direction[t]! ** 2;
  const length = rise / Math.max(norm, 1e-3);
  for (let t = 0; t < tolls.length; t++) trial[t] = Math.max(0, tolls[t]! + length * direction[t]!);
}
