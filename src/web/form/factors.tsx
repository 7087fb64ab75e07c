// The figures that only a maker can give, and any other factor that the job replaces.
import { useContext, useState } from 'preact/hooks';
import type { FieldSchema } from '../../job/fields.js';
import { useStore } from '../state/store.js';
import { FormFeedback } from './context.js';
import { Field } from './field.js';

export function Factors() {
  const { job } = useStore();
  const { openFactors } = useContext(FormFeedback);
  // A field stays while it is emptied to be typed anew.
  const [opening] = useState(job.factors);
  const names = Object.keys({ ...openFactors, ...opening, ...job.factors });
  const schemaOf = (name: string): FieldSchema => {
    const { title = name, unit } = openFactors[name] ?? {};
    const kind: FieldSchema =
      unit === undefined ? { type: 'string' } : { 'x-unit': unit, 'x-range': [0, Infinity] };
    return { ...kind, title, description: `Saved as factors.${name}.` };
  };
  return (
    <div class="factors">
      <p class="footnote">
        Enter only what the maker has confirmed. A factor holds for every part whose rules use it, so name
        that part under “Parts”.
      </p>
      {names.map((name) => (
        <Field key={name} path={['factors', name]} schema={schemaOf(name)} />
      ))}
    </div>
  );
}
