/** The host's side. It does not import the search, so the host does not load the LP library. */
import { assertSound, checkedPlan, type Limits } from './check.js';
import { initialState, type PlanRequest } from './state.js';
import type { Answer, PlanProblem, PlanState } from './types.js';

/** A thread that runs `solvePlan(request.problem, request, post)` on the request it is sent. */
export interface PlanWorker {
  post(request: PlanRequest): void;
  onMessage(listener: (state: PlanState) => void): void;
  onError(listener: (error: unknown) => void): void;
  terminate(): unknown;
}

export interface SuperviseOptions {
  timeLimitMs: number;
  onProgress?: (state: PlanState) => void;
  /** Stops early, with the best state so far. */
  signal?: AbortSignal;
}

/** The worker is given a little less than the limit, so that it usually finishes by itself. */
const WORKER_SHARE = 0.9;
/** A longer timer would fire at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/**
 * Solves in a worker, ends it at the limit, and resolves with the last state that passed the re-check. Its phase
 * is `done` unless the worker was cut short. Rejects if the worker fails.
 */
export function supervise(
  startWorker: () => PlanWorker,
  problem: PlanProblem,
  { timeLimitMs, onProgress, signal }: SuperviseOptions,
): Promise<PlanState> {
  return new Promise((resolve, reject) => {
    assertSound(problem, timeLimitMs);
    let best = initialState();
    if (signal?.aborted) return resolve(best);
    const worker = startWorker();
    let isOver = false;

    const end = (settle: () => void) => {
      if (isOver) return;
      isOver = true;
      clearTimeout(timer);
      signal?.removeEventListener('abort', finish);
      settle();
      worker.terminate();
    };
    const finish = () => end(() => resolve(best));
    const fail = (error: unknown) => end(() => reject(error));
    const orFail = (action: () => void) => {
      try {
        if (!isOver) action();
      } catch (error) {
        fail(error);
      }
    };
    const receive = (state: PlanState) => {
      if (isValid(problem, state)) {
        best = state;
        onProgress?.(state);
      }
      if (state.phase === 'done') finish();
    };

    const timer = setTimeout(finish, Math.min(timeLimitMs, LONGEST_TIMER_MS));
    signal?.addEventListener('abort', finish);
    worker.onError(fail);
    worker.onMessage((state) => orFail(() => receive(state)));
    orFail(() => worker.post({ problem, timeLimitMs: timeLimitMs * WORKER_SHARE }));
  });
}

function isValid(
  { axes, limits = {}, objective = 'cost', tradeOff }: PlanProblem,
  state: PlanState,
): boolean {
  const holds = (answer: Answer, within: Limits, figure: 'cost' | 'parts') =>
    answer.plan
      ? checkedPlan(axes, within, answer.plan.picks)?.totals[figure] === answer.objective
      : answer.status === 'unknown' || answer.status === 'infeasible';
  return (
    holds(state, limits, objective) &&
    state.tradeOff.every((point) => holds(point, { ...limits, [tradeOff!]: point.cap }, 'cost'))
  );
}
