import type { Result } from '../audit/types.js';
import type { Candidate } from '../select/options.js';

/** The ids that name a result's train. */
export function candidateOf({ gearbox, motor, coupling }: Pick<Result, keyof Candidate>): Candidate {
  return { gearbox: gearbox.id, motor: motor?.id, coupling: coupling?.id };
}
