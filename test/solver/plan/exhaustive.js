/** The reference that plans are held to: every combination, written without the solver's code. */
export function totalsOf(axes, picks) {
  const picked = picks.map((pick, a) => axes[a].options[pick]);
  const count = (kind) => new Set(picked.map((option) => option[kind]).filter(Boolean)).size;
  const sum = (figure) =>
    picked.some((option) => option[figure] === undefined)
      ? null
      : picked.reduce((total, option, a) => total + axes[a].quantity * option[figure], 0);
  const [gearboxes, motors, couplings] = ['gearbox', 'motor', 'coupling'].map(count);
  const parts = gearboxes + motors + couplings;
  return { gearboxes, motors, couplings, parts, cost: sum('cost'), price: sum('price'), power: sum('power') };
}

export const meets = (totals, limits) =>
  Object.entries(limits).every(([name, limit]) => totals[name] !== null && totals[name] <= limit);

export function validPlans(axes, limits) {
  const combinations = axes.reduce(
    (all, { options }) => all.flatMap((picks) => options.map((_, pick) => [...picks, pick])),
    [[]],
  );
  return combinations.map((picks) => totalsOf(axes, picks)).filter((totals) => meets(totals, limits));
}

/** Infinity if there is no plan. */
export const leastOf = (plans, figure) =>
  plans.reduce((least, totals) => Math.min(least, totals[figure] ?? Infinity), Infinity);
