import type { Choice } from './choice.js';

interface Move {
  axis: number;
  choice: Choice;
}

/** Rates a change of choice by the cost it adds and the overdraft it clears. Only a positive rating is taken. */
type Rating = (addedCost: number, cleared: number) => number;

const clearCheaply: Rating = (addedCost, cleared) =>
  cleared > 1e-12 ? cleared / (Math.max(0, addedCost) + 1e-12) : 0;
const spendWhatIsLeft: Rating = (addedCost, cleared) => (cleared >= 0 ? -addedCost : 0);

const overdraft = (price: number, power: number) => Math.max(0, price - 1) + Math.max(0, power - 1);
const sum = (plan: Choice[], load: 'price' | 'power') => plan.reduce((total, c) => total + c[load], 0);

/** Gives each axis its cheapest choice, then trades greedily to meet the budget and the supply. */
export function assign(axes: Choice[][]): Choice[] | null {
  if (axes.some((axis) => axis.length === 0)) return null;
  const plan = axes.map((axis) => axis.reduce((best, choice) => (choice.cost < best.cost ? choice : best)));
  const isOverdrawn = () => overdraft(sum(plan, 'price'), sum(plan, 'power')) > 0;
  if (!isOverdrawn()) return plan;
  trade(axes, plan, clearCheaply);
  if (isOverdrawn()) return null;
  trade(axes, plan, spendWhatIsLeft);
  return plan;
}

function trade(axes: Choice[][], plan: Choice[], rate: Rating): void {
  for (let move; (move = bestMove(axes, plan, rate));) plan[move.axis] = move.choice;
}

function bestMove(axes: Choice[][], plan: Choice[], rate: Rating): Move | null {
  const [price, power] = [sum(plan, 'price'), sum(plan, 'power')];
  const before = overdraft(price, power);
  let best = null;
  let top = 0;
  for (const [axis, old] of plan.entries())
    for (const choice of axes[axis]!) {
      const after = overdraft(price + (choice.price - old.price), power + (choice.power - old.power));
      const rating = rate(choice.cost - old.cost, before - after);
      if (rating > top) [best, top] = [{ axis, choice }, rating];
    }
  return best;
}
