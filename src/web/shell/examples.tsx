import { useRef } from 'preact/hooks';
import { JOB_SCHEMA } from '../../job/fields.js';
import { openExample } from '../state/open.js';

type Example = (typeof BUNDLED_EXAMPLES)[number];

const MACHINES = JOB_SCHEMA.properties!.load!.oneOf!.map(({ title, properties }) => [
  properties!.type!.const,
  title,
]);
const GROUPS = [...MACHINES, ['plant', 'Several jobs together']].map(([type, title]) => ({
  title,
  examples: BUNDLED_EXAMPLES.filter((example) => example.type === type),
}));

export function Examples() {
  const menu = useRef<HTMLDivElement>(null);
  const open = (example: Example) => {
    menu.current!.hidePopover();
    return openExample(example);
  };
  return (
    <>
      <button type="button" popovertarget="examples">
        Examples
      </button>
      <div id="examples" popover="auto" ref={menu}>
        <div>
          {GROUPS.map(({ title, examples }) => (
            <section>
              <h2 class="eyebrow">{title}</h2>
              {examples.map((example) => (
                <button type="button" onClick={() => open(example)}>
                  {example.title}
                </button>
              ))}
            </section>
          ))}
        </div>
      </div>
    </>
  );
}
