// The jobs of a plan.
import { FileButton, Icon, IconButton } from '../shell/widgets.js';
import { openFiles, showing } from '../state/open.js';
import { replace, update, useStore } from '../state/store.js';
import type { PlanEntry } from '../worker/protocol.js';

const nameOf = ({ job }: PlanEntry, at: number) =>
  (typeof job.name === 'string' && job.name) || `Axis ${at + 1}`;

function Axis({ entry, at }: { entry: PlanEntry; at: number }) {
  const { plan } = useStore();
  const name = nameOf(entry, at);
  const setQuantity = ({ validity, valueAsNumber }: HTMLInputElement) =>
    validity.valid && update({ plan: plan.with(at, { ...entry, quantity: valueAsNumber }) });
  return (
    <li>
      <button
        type="button"
        class="link"
        title="Open this job"
        onClick={() => replace(`Opened ${name}.`, showing(entry.job))}
      >
        {name}
      </button>
      <input
        type="number"
        min={1}
        required
        aria-label={`Quantity of ${name}`}
        value={entry.quantity}
        onInput={({ currentTarget }) => setQuantity(currentTarget)}
      />
      <IconButton
        icon="close"
        label={`Remove ${name}`}
        onClick={() => replace(`Removed ${name}.`, { plan: plan.toSpliced(at, 1) })}
      />
    </li>
  );
}

export function Axes() {
  const { plan, job } = useStore();
  const same = plan.findIndex((entry) => job.name !== undefined && entry.job.name === job.name);
  const isHeld = same >= 0 && JSON.stringify(plan[same]!.job) === JSON.stringify(job);
  const take = () =>
    update({ plan: same < 0 ? [...plan, { job, quantity: 1 }] : plan.with(same, { ...plan[same]!, job }) });
  return (
    <section aria-label="Axes">
      <div class="heading">
        <h2>Axes and their quantities</h2>
        {plan.length > 0 && (
          <button
            type="button"
            class="link"
            onClick={() => replace('Cleared the plan.', { plan: [], goals: {} })}
          >
            Clear
          </button>
        )}
      </div>
      <ol class="axes">
        {plan.map((entry, at) => (
          <Axis entry={entry} at={at} />
        ))}
      </ol>
      <div class="buttons">
        <button type="button" disabled={isHeld} onClick={take}>
          <Icon name="plus" /> {same < 0 || isHeld ? 'Add the open job' : 'Update from the open job'}
        </button>
        <FileButton multiple onFiles={openFiles}>
          Add job files…
        </FileButton>
      </div>
      <p class="footnote">The open job takes the place of an axis with its name. Rename it to add another.</p>
    </section>
  );
}
