// Tells apart the files that a user opens: jobs, traces, rule packs, catalogs and rating tables.
import validateJob from '../../../generated/validate-job.cjs';
import { textOf } from '../../input/decode.js';
import { parseDocument } from '../../input/document.js';
import { InputError } from '../../input/errors.js';
import { errorAt, type Document } from '../../input/origin.js';
import { validate } from '../../input/validate.js';
import { JOB_SCHEMA } from '../../job/fields.js';
import type { JobSpec, TraceSpec } from '../../job/spec.js';
import { parseTrace } from '../../job/trace.js';
import type { AddedFile } from './protocol.js';
import { baseName, Shelf } from './shelf.js';

export interface OpenedFile {
  name: string;
  content: Uint8Array | string;
}

export interface Opened {
  jobs: JobSpec[];
  /** A trace that none of these jobs names. */
  trace: TraceSpec | null;
  /** The user's packs and catalogs with the new ones among them, if there are new ones. */
  added: AddedFile[] | null;
  tables: OpenedFile[];
}

const isTable = ({ name }: OpenedFile) => /\.(csv|tsv|txt|xlsx?|ods)$/i.test(name);

/** A rating table has no column of time. */
function looksLikeTrace({ name, content }: OpenedFile): boolean {
  if (!/\.(csv|tsv|txt)$/i.test(name)) return false;
  const head = textOf(content, name)
    .split(/[\r\n]+/, 5)
    .join('\n');
  return /[([]\s*(m?s|sec)\s*[)\]]|(^|[,;\t])\s*(m?s|sec)\s*([,;\t]|$)/im.test(head);
}

function kindOf({ value, file }: Document): 'job' | AddedFile['kind'] {
  const keys = typeof value === 'object' && value ? Object.keys(value).map((key) => key.toLowerCase()) : [];
  if (keys.includes('load')) return 'job';
  if (keys.includes('id')) return keys.includes('parts') ? 'catalogs' : 'rules';
  const remedy = 'A job has a "load", a rule pack an "id", and a catalog an "id" and "parts".';
  throw errorAt({ file }, [], 'this is not a job, a rule pack or a catalog', remedy);
}

/** A job with a fault is still opened, to be mended in the form, as long as there is a form for its load. */
export function draftOf(document: Document): JobSpec {
  try {
    return validate<JobSpec>(validateJob, document).value;
  } catch (error) {
    const type = (document.value as Partial<JobSpec> | null)?.load?.type;
    const hasForm = JOB_SCHEMA.properties!.load!.oneOf!.some((form) => form.properties!.type!.const === type);
    if (error instanceof InputError && hasForm) return document.value as JobSpec;
    throw error;
  }
}

function extended({ added }: Shelf, documents: readonly Document[]): AddedFile[] {
  const idOf = ({ kind, value }: AddedFile) => `${kind} ${String((value as { id?: unknown }).id)}`;
  const fresh = documents.map((document) => {
    const { file = '', value, lineOf } = document;
    return { name: file, kind: kindOf(document) as AddedFile['kind'], value, lineOf };
  });
  const kept = added.filter((old) => !fresh.some((file) => idOf(file) === idOf(old)));
  const shelf = new Shelf([...kept, ...fresh]);
  // Building the library checks the new files, so a bad one is refused before it is kept.
  void shelf.library;
  return shelf.added.map(({ name, kind, value }) => ({ name, kind, value }));
}

export async function readFiles(files: readonly OpenedFile[], shelf: Shelf): Promise<Opened> {
  const unclaimed = new Set(files.filter(isTable));
  const documents = await Promise.all(
    files.filter((file) => !isTable(file)).map(({ content, name }) => parseDocument(content, name)),
  );
  const withTrace = async (job: JobSpec): Promise<JobSpec> => {
    const named = job.motion?.trace;
    const file = typeof named === 'string' && files.find(({ name }) => baseName(name) === baseName(named));
    if (!file) return job;
    unclaimed.delete(file);
    return { ...job, motion: { ...job.motion, trace: await parseTrace(file.content, file.name) } };
  };
  const jobs = await Promise.all(
    documents
      .filter((each) => kindOf(each) === 'job')
      .map(draftOf)
      .map(withTrace),
  );
  const others = documents.filter((each) => kindOf(each) !== 'job');
  const trace = [...unclaimed].find(looksLikeTrace);
  return {
    jobs,
    trace: trace ? await parseTrace(trace.content, trace.name) : null,
    added: others.length ? extended(shelf, others) : null,
    tables: [...unclaimed].filter((file) => file !== trace),
  };
}
