import { useState } from 'preact/hooks';
import type { JobSpec } from '../../job/spec.js';
import { Icon } from '../shell/widgets.js';
import { attempt } from '../state/open.js';
import { solver } from '../state/solver.js';
import { current, update } from '../state/store.js';
import { showCandidate } from './shared.js';

export function WhyNot({ job, names = [] }: { job: JobSpec; names?: readonly string[] }) {
  const [text, setText] = useState('');
  const find = (event: Event) => {
    event.preventDefault();
    return attempt('There is no such candidate.', async () => {
      showCandidate(await solver.call('findPart', { job, text: text.trim() }, current().added));
      update({ notice: null });
    });
  };
  return (
    <form class="why-not control" role="search" onSubmit={find}>
      <input
        aria-label="Why not this one? Name any part"
        placeholder="Why not this one? Name a part"
        list="part-names"
        autocomplete="off"
        required
        value={text}
        onInput={({ currentTarget }) => setText(currentTarget.value)}
      />
      <button type="submit" class="icon-button" aria-label="Explain this part">
        <Icon name="search" />
      </button>
      <datalist id="part-names">
        {names.map((name) => (
          <option value={name} />
        ))}
      </datalist>
    </form>
  );
}
