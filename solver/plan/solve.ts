import { assertSound } from './check.js';
import { isPast, now, share } from './clock.js';
import { explain } from './explain.js';
import { fewestParts, minimise } from './minimise.js';
import { initialState } from './state.js';
import { traceTradeOff } from './trade-off.js';
import type { Answer, PlanProblem, PlanState } from './types.js';

/**
 * Picks an option for each axis. It blocks until it has a proof or the time is up. Each state that it reports
 * stands by itself, so the thread may be ended at any moment; the last one is also returned.
 */
export function solvePlan(
  problem: PlanProblem,
  { timeLimitMs }: { timeLimitMs: number },
  report: (state: PlanState) => void = () => {},
): PlanState {
  const deadline = now() + timeLimitMs;
  assertSound(problem, timeLimitMs);
  const { axes, limits = {}, objective, tradeOff: cap, tradeOffMs = Infinity } = problem;
  const beforeTradeOff = () => (cap ? Math.max(share(deadline, 0.6), deadline - tradeOffMs || 0) : deadline);
  let state = initialState();
  const update = (change: Partial<PlanState>) => report((state = { ...state, ...change }));
  update({});

  const options = {
    deadline: beforeTradeOff(),
    report: (answer: Answer) => update({ ...answer, phase: 'searching' }),
  };
  update(
    objective === 'parts' ? fewestParts(axes, limits, options) : minimise(axes, limits, 'cost', options),
  );

  if (state.status === 'infeasible') {
    update({ phase: 'explaining' });
    explain(axes, limits, beforeTradeOff(), (explanation) => update({ explanation }));
  }
  if (cap && !isPast(deadline)) {
    update({ phase: 'trade-off' });
    traceTradeOff(axes, limits, {
      cap,
      deadline: Math.min(deadline, now() + tradeOffMs),
      known: state.plan,
      report: (tradeOff) => update({ tradeOff }),
    });
    const point = state.tradeOff.find((p) => p.cap <= (limits[cap] ?? Infinity));
    if (objective !== 'parts' && point && isBetter(point, state))
      update({
        status: point.status,
        plan: point.plan,
        objective: point.objective,
        bound: bestBound(point, state),
      });
  }
  update({ phase: 'done' });
  return state;
}

/** The sweep may outdo a search that ran out of time, and the answer should not be worse than its own curve. */
const isBetter = (point: Answer, answer: Answer) =>
  answer.status !== 'optimal' && point.plan !== null && point.objective! <= (answer.objective ?? Infinity);

const bestBound = (point: Answer, answer: Answer) =>
  Math.min(point.objective!, Math.max(point.bound!, answer.bound ?? -Infinity));
