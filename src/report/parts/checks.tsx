import type { ComponentChildren } from 'preact';
import { checkLabel, percent } from '../../audit/phrases.js';
import type { CheckResult } from '../../audit/types.js';
import { valueText } from '../words.js';
import { Bar, Verdict } from './marks.js';

interface Props {
  checks: readonly CheckResult[];
  /** The first cell of a row. */
  heading: (check: CheckResult) => ComponentChildren;
  /** What stands in a row of its own beneath a check. */
  beneath?: (check: CheckResult) => ComponentChildren;
}

const ORDER = ['fail', 'unknown', 'pass'];

function Row({ check, heading, beneath }: Omit<Props, 'checks'> & { check: CheckResult }) {
  const { verdict, demand, limit, unit, margin, capacity, worstCase } = check;
  const side = (value: CheckResult['demand']) => (value === null ? '?' : valueText(value, unit));
  const more = beneath?.(check);
  return (
    <>
      <tr class={verdict}>
        <th scope="row">
          {heading(check)}
          {worstCase && <small>at {worstCase}</small>}
        </th>
        <td>
          <Verdict verdict={verdict} />
        </td>
        <td class="number wraps" data-title="Demand">
          {side(demand)}
        </td>
        <td class="number wraps" data-title="Limit">
          {side(limit)}
        </td>
        <td class="number">{margin !== null && percent(margin)}</td>
        <td>{capacity && margin !== null && <Bar margin={margin} />}</td>
      </tr>
      {more && (
        <tr class="beneath">
          <td colSpan={6}>{more}</td>
        </tr>
      )}
    </>
  );
}

/** What failed comes first, then what could not be checked. */
export function Checks({ checks, ...rest }: Props) {
  const applied = ORDER.flatMap((verdict) => checks.filter((check) => check.verdict === verdict));
  const skipped = checks.filter(({ verdict }) => verdict === 'skipped');
  return (
    <>
      <table class="checks">
        <thead>
          <tr>
            <th>Check</th>
            <th>Verdict</th>
            <th class="number">Demand</th>
            <th class="number">Limit</th>
            <th class="number">Margin</th>
            <th>Utilisation</th>
          </tr>
        </thead>
        <tbody>
          {applied.map((check) => (
            <Row key={check.id} check={check} {...rest} />
          ))}
        </tbody>
      </table>
      {skipped.length > 0 && <p class="footnote">Do not apply: {skipped.map(checkLabel).join('; ')}.</p>}
    </>
  );
}
