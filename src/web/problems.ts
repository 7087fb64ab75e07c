import { InputError, type Problem } from '../input/errors.js';

export function problemsOf(error: unknown): readonly Problem[] {
  if (error instanceof InputError) return error.problems;
  console.error(error);
  return [
    {
      cause: `gearfit failed: ${String(error)}`,
      remedy: 'The fault is not in your input. Please report it.',
    },
  ];
}
