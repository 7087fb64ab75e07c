// The whole job as JSON: for inline parts, and anything else that has no field.
import { useMemo, useState } from 'preact/hooks';
import type { Problem } from '../../input/errors.js';
import { problemsOf } from '../problems.js';
import { ProblemList } from '../shell/problem-list.js';
import { solver } from '../state/solver.js';
import { update, useStore } from '../state/store.js';

export function JobText() {
  const { job, added } = useStore();
  const written = useMemo(() => JSON.stringify(job, null, 2), [job]);
  const [typed, setTyped] = useState<string>();
  const [problems, setProblems] = useState<readonly Problem[]>([]);
  const apply = async () => {
    try {
      update({ job: await solver.call('readJob', typed ?? written, added) });
      setTyped(undefined);
      setProblems([]);
    } catch (error) {
      setProblems(problemsOf(error));
    }
  };
  return (
    <div class="job-text">
      <textarea
        aria-label="The job as JSON or YAML"
        rows={16}
        spellcheck={false}
        value={typed ?? written}
        onInput={({ currentTarget }) => setTyped(currentTarget.value)}
      />
      <ProblemList problems={problems} />
      <button type="button" disabled={typed === undefined} onClick={apply}>
        Apply
      </button>
    </div>
  );
}
