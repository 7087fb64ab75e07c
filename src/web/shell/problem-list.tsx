import type { ComponentChildren } from 'preact';
import type { Problem } from '../../input/errors.js';
import { sentence } from '../../report/words.js';

interface Props {
  problems: readonly Problem[];
  /** How a problem's field is shown, in place of its name. */
  field?: (name: string) => ComponentChildren;
}

export function ProblemList({ problems, field: show = (name) => name }: Props) {
  if (!problems.length) return null;
  return (
    <ul class="problems">
      {problems.map(({ file, line, field, cause, remedy }) => {
        const place = [file, line && `line ${line}`].filter(Boolean).join(', ');
        // A flag of the command line means nothing here.
        const name = field?.startsWith('--') ? undefined : field;
        return (
          <li>
            {place && <b>{place}: </b>}
            {name && <b>{show(name)}: </b>}
            {place || name ? cause : sentence(cause)}.{' '}
            {remedy.replace(' "gearfit catalog" lists the parts.', '')}
          </li>
        );
      })}
    </ul>
  );
}
