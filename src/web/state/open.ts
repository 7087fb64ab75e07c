// The ways that a job, or anything else, comes into the page.
import { LIMITS } from '../../input/limits.js';
import { errorAt } from '../../input/origin.js';
import type { JobSpec, TraceSpec } from '../../job/spec.js';
import { problemsOf } from '../problems.js';
import type { OpenedFile } from '../worker/protocol.js';
import type { Opened } from '../worker/read-files.js';
import { jobTextIn } from './link.js';
import { solver } from './solver.js';
import { current, replace, update, type State } from './store.js';

/** The example that a type of machine starts from, where the first of that type is not the plainest. */
const STARTERS = ['conveyor.json', 'mixer.json', 'trolley.json'];

/** Runs an action, and shows what stopped it. */
export async function attempt(failure: string, action: () => Promise<void>): Promise<void> {
  try {
    await action();
  } catch (error) {
    update({ notice: { text: failure, problems: problemsOf(error) } });
  }
}

/** Each type of machine keeps its last job, so that looking at another loses nothing. */
export function showing(job: JobSpec): Partial<State> {
  const { job: last, drafts } = current();
  return { job, drafts: { ...drafts, [last.load.type]: last }, view: 'job', picked: null, compared: [] };
}

export async function contentOf(file: File): Promise<OpenedFile> {
  const refusal = (cause: string, remedy: string) => errorAt({ file: file.name }, [], cause, remedy);
  if (file.size > LIMITS.fileBytes)
    throw refusal(`the file is larger than ${LIMITS.fileBytes / 2 ** 20} MB`, 'Split it.');
  const bytes = await file.arrayBuffer().catch(() => {
    throw refusal('it cannot be read', 'If it is a folder, open the files in it.');
  });
  return { name: file.name, content: new Uint8Array(bytes) };
}

/** A trace is the whole load, so it takes the place of any torque or mechanism. */
export function withTrace(job: JobSpec, trace: TraceSpec | string): JobSpec {
  if (job.load.type !== 'shaft') return { ...job, load: { type: 'shaft' }, motion: { trace } };
  const { torque: _torque, power: _power, ...load } = job.load;
  return { ...job, load, motion: { trace } };
}

function changeFor({ entries, goals, trace, added, tables }: Opened): Partial<State> {
  const state = current();
  const isForPlan = goals !== null || entries.length > (state.view === 'plan' ? 0 : 1);
  const waiting = state.tables.filter((old) => !tables.some(({ name }) => name === old.name));
  const job = isForPlan ? undefined : entries[0]?.job;
  return {
    ...(added && { added }),
    ...(job && showing(job)),
    ...(trace && showing(withTrace(job ?? state.job, trace))),
    ...(isForPlan && { view: 'plan', plan: [...state.plan, ...entries] }),
    ...(goals && { plan: entries, goals }),
    ...(tables.length > 0 && { view: 'catalogs', tables: [...tables, ...waiting] }),
  };
}

const read = (files: readonly OpenedFile[]) => solver.call('readFiles', files, current().added);

export function openFiles(files: readonly File[]): Promise<void> {
  return attempt('Nothing was opened.', async () => {
    if (!files.length) return;
    const opened = await read(await Promise.all(files.map(contentOf)));
    replace(
      `Opened ${files.length > 2 ? `${files.length} files` : files.map(({ name }) => name).join(' and ')}.`,
      changeFor(opened),
    );
  });
}

export function openExample({ files }: (typeof BUNDLED_EXAMPLES)[number]): Promise<void> {
  return attempt('The example was not opened.', async () => {
    const opened = await read(files);
    replace('Opened the example.', opened.goals ? changeFor(opened) : showing(opened.entries[0]!.job));
  });
}

export function switchMachine(type: string): Promise<void> {
  return attempt('The machine was not changed.', async () => {
    const examples = BUNDLED_EXAMPLES.filter((example) => example.type === type);
    const starter = examples.find(({ files }) => STARTERS.includes(files[0]!.name)) ?? examples[0]!;
    const next = current().drafts[type] ?? (await read(starter.files)).entries[0]!.job;
    update(showing(next));
  });
}

export function openLink(): Promise<void> {
  return attempt('The link was not opened.', async () => {
    const { hash, href } = location;
    if (!hash) return;
    // Otherwise a reload would put the link's job back over any changes.
    history.replaceState(null, '', href.slice(0, -hash.length));
    const text = jobTextIn(hash);
    if (text === undefined) return;
    const job = await solver.call('readJob', text, current().added);
    replace('Opened the job in the link.', { ...showing(job), filters: {} });
  });
}
