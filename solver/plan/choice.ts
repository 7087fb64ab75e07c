/** An option as the search sees it, for the whole quantity of its axis. */
export interface Choice {
  /** Its index among the options of the axis. */
  source: number;
  /** Gearbox, motor and coupling by number; 0 where there is none or the kind is not counted. */
  parts: [number, number, number];
  cost: number;
  /** Shares of what the budget and the supply leave to spend: over a plan, each may sum to 1. */
  price: number;
  power: number;
}

export const countChoices = (axes: Choice[][]): number => axes.reduce((n, axis) => n + axis.length, 0);
