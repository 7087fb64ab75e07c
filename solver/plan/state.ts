import type { PlanProblem, PlanState } from './types.js';

export const initialState = (): PlanState => ({
  phase: 'reducing',
  status: 'unknown',
  plan: null,
  objective: null,
  bound: null,
  explanation: null,
  tradeOff: [],
});

/** What a worker is sent. It answers with one PlanState after another, the last in phase `done`. */
export interface PlanRequest {
  problem: PlanProblem;
  timeLimitMs: number;
}
