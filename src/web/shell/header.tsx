import { openFiles } from '../state/open.js';
import { downloadJson, share, writeReport } from '../state/save.js';
import { update, useStore, type State } from '../state/store.js';
import { Examples } from './examples.js';
import { FileButton, Icon } from './widgets.js';

export function Header() {
  const { view, units, job, plan, added } = useStore();
  const link = (to: State['view'], title: string, count = 0) => (
    <button
      type="button"
      aria-current={view === to ? 'page' : undefined}
      onClick={() => update({ view: to })}
    >
      {title} {count > 0 && <span class="count">{count}</span>}
    </button>
  );
  const system = (to: State['units'], title: string) => (
    <button type="button" aria-pressed={units === to} onClick={() => update({ units: to })}>
      {title}
    </button>
  );
  return (
    <header class="top">
      <h1>
        <img src="gearfit.svg" alt="" width="24" height="24" /> gearfit
      </h1>
      <nav aria-label="Views">
        {link('job', 'Select')}
        {link('plan', 'Plan', plan.length)}
        {link('catalogs', 'Catalogs', added.length)}
      </nav>
      <div class="actions">
        <Examples />
        <FileButton multiple onFiles={openFiles}>
          Open…
        </FileButton>
        {view === 'job' && (
          <>
            <button type="button" onClick={() => downloadJson(job.name, job)}>
              Save
            </button>
            <button type="button" onClick={share}>
              Share
            </button>
          </>
        )}
        <div class="segmented" role="group" aria-label="Units">
          {system('metric', 'Metric')}
          {system('us', 'US')}
        </div>
        {view === 'job' && (
          <>
            <button type="button" onClick={() => writeReport('csv')}>
              CSV
            </button>
            <button type="button" class="primary" onClick={() => writeReport('html')}>
              <Icon name="download" /> Report
            </button>
          </>
        )}
      </div>
    </header>
  );
}
