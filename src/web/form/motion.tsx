// A motion is given in one of three ways, each with fields of its own.
import { JOB_SCHEMA } from '../../job/fields.js';
import type { JobSpec } from '../../job/spec.js';
import { withTrace } from '../state/open.js';
import { replace, useStore } from '../state/store.js';
import { valueAt } from './draft.js';
import { Group } from './group.js';
import { COMMON_FIELDS } from './layout.js';
import { unitChoices } from './quantity.js';

const SCHEMA = JOB_SCHEMA.properties!.motion!;
const ALL = Object.keys(SCHEMA.properties!);

const WAYS = {
  speed: { title: 'A speed or a move', fields: ALL.filter((key) => !['segments', 'trace'].includes(key)) },
  segments: { title: 'Segments', fields: ['segments', 'dwell'] },
  trace: { title: 'A recorded trace', fields: ['trace'] },
};
type Way = keyof typeof WAYS;

function givenAs(way: Way, job: JobSpec): JobSpec {
  if (way === 'trace') return withTrace(job, '');
  const field = SCHEMA.properties!.speed!;
  const [unit = ''] = unitChoices(field, job.load.type);
  const stated = job.motion?.speed;
  const speed = stated ?? (field.examples as string[]).find((example) => example.endsWith(unit))!;
  if (way === 'speed') return { ...job, motion: { speed } };
  return {
    ...job,
    motion: {
      segments: [
        { time: '0.5 s', speed },
        { time: '2 s', speed },
        { time: '0.5 s', speed: `0 ${unit}` },
      ],
    },
  };
}

export function Motion() {
  const { job } = useStore();
  const way =
    (['trace', 'segments'] as const).find((key) => valueAt(job, ['motion', key]) !== undefined) ?? 'speed';
  const offered = (Object.keys(WAYS) as Way[]).filter(
    (key) => key !== 'trace' || key === way || job.load.type === 'shaft',
  );
  const { fields } = WAYS[way];
  return (
    <>
      <div class="field">
        <label for="motion-way">Given as</label>
        <div class="control">
          <select
            id="motion-way"
            value={way}
            onChange={({ currentTarget }) =>
              replace('Replaced the motion.', { job: givenAs(currentTarget.value as Way, job) })
            }
          >
            {offered.map((key) => (
              <option value={key}>{WAYS[key].title}</option>
            ))}
          </select>
        </div>
      </div>
      <Group
        path={['motion']}
        schema={SCHEMA}
        common={way === 'speed' ? COMMON_FIELDS.motion : fields}
        omit={ALL.filter((key) => !fields.includes(key))}
      />
    </>
  );
}
