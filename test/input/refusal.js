import { expect } from 'vitest';
import { InputError } from '../../src/input/errors.js';

/** The problems of the InputError that `read` must throw. */
export async function problemsOf(read) {
  const error = await (async () => read())().then(
    (value) => ({ accepted: value }),
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(InputError);
  return error.problems;
}
