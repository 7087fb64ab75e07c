import type { Limits } from './check.js';
import type { Choice } from './choice.js';
import type { Model } from './model.js';
import { Stock } from './stock.js';

/**
 * A piece of the search space: the choices still allowed, and the parts that are taken as stocked.
 * It is laid out in flat arrays, since the bound and the heuristic each pass over it thousands of times.
 */
export interface Piece {
  model: Model;
  limits: Limits;
  axes: Choice[][];
  stocked: number[];
  /** The parts that are neither stocked nor ruled out. */
  undecided: number[];
  choices: Choice[];
  cost: Float64Array;
  price: Float64Array;
  power: Float64Array;
  /** A link is one axis's use of one undecided part. Each choice has three; link 0 stands for none. */
  links: Int32Array;
  partOfLink: number[];
  /** Axis `a` owns the choices, and the links, from entry `a` up to entry `a + 1`. */
  firstChoice: number[];
  firstLink: number[];
}

/** The piece with these choices and parts, or null if it plainly holds no plan. */
export function makePiece(model: Model, limits: Limits, axes: Choice[][], stocked: number[]): Piece | null {
  const stock = new Stock(model.kindOf, limits);
  let needed = stocked;
  do {
    if (!needed.every((part) => stock.has[part] || stock.add(part))) return null;
    const fits = (part: number) => stock.has[part] || stock.canAdd(part);
    axes = axes.map((axis) => axis.filter(({ parts }) => parts.every(fits)));
    if (axes.some((axis) => axis.length === 0)) return null;
    needed = axes.flatMap(unavoidableParts).filter((part) => !stock.has[part]);
  } while (needed.length > 0);
  return { model, limits, axes, stocked: stock.parts(), ...layOut(axes, stock) };
}

const unavoidableParts = (axis: Choice[]) =>
  axis[0]!.parts.filter((part, kind) => axis.every(({ parts }) => parts[kind] === part));

function layOut(axes: Choice[][], stock: Stock): Omit<Piece, 'model' | 'limits' | 'axes' | 'stocked'> {
  const choices = ([] as Choice[]).concat(...axes);
  const column = () => new Float64Array(choices.length);
  const [cost, price, power] = [column(), column(), column()];
  const links = new Int32Array(3 * choices.length);
  const [partOfLink, firstChoice, firstLink] = [[0], [0], [1]];
  const latestLink = new Int32Array(stock.has.length);
  let c = 0;
  for (const [a, axis] of axes.entries()) {
    for (const choice of axis) {
      cost[c] = choice.cost;
      price[c] = choice.price;
      power[c] = choice.power;
      for (let kind = 0; kind < 3; kind++) {
        const part = choice.parts[kind]!;
        if (stock.has[part]) continue;
        if (latestLink[part]! < firstLink[a]!) latestLink[part] = partOfLink.push(part) - 1;
        links[3 * c + kind] = latestLink[part]!;
      }
      c++;
    }
    firstChoice.push(c);
    firstLink.push(partOfLink.length);
  }
  const undecided = [...new Set(partOfLink.slice(1))];
  return { undecided, choices, cost, price, power, links, partOfLink, firstChoice, firstLink };
}

/** What the stocked parts add to the objective. */
export const stockCharge = ({ model, stocked }: Piece): number =>
  stocked.reduce((sum, part) => sum + model.charge[model.kindOf[part]!]!, 0);
