// A job in the fragment of an address. Browsers send a fragment to no server.
import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { errorAt } from '../../input/origin.js';

const PREFIX = '#job=';
const MOST_BYTES = 8 * 2 ** 20;

export function fragmentOf(job: unknown): string {
  const packed = strFromU8(deflateSync(strToU8(JSON.stringify(job)), { level: 9 }), true);
  return PREFIX + btoa(packed).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** The job's JSON, or undefined when the fragment is not a job's. */
export function jobTextIn(fragment: string): string | undefined {
  if (!fragment.startsWith(PREFIX)) return undefined;
  try {
    const packed = atob(fragment.slice(PREFIX.length).replaceAll('-', '+').replaceAll('_', '/'));
    const text = strFromU8(inflateSync(strToU8(packed, true), { out: new Uint8Array(MOST_BYTES) }));
    JSON.parse(text);
    return text;
  } catch {
    throw errorAt({}, [], 'the link is damaged or cut short', 'Ask for the link again, or for the job file.');
  }
}
