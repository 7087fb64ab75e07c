let address: string | undefined;

/** Another thread that runs the solver's script. The page and the solver itself may both start one. */
export function startThread(name: 'solver' | 'planner'): Worker {
  const script = [`(${gearfitSolver.toString()})()`];
  address ??= URL.createObjectURL(new Blob(script, { type: 'text/javascript' }));
  return new Worker(address, { name });
}
