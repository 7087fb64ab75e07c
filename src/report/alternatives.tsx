// The report's account of the search: what else passes, and what was rejected.
import { checkLabel, figureText, grouped, partLabel, percent } from '../audit/phrases.js';
import type { Result } from '../audit/types.js';
import type { SelectOptions } from '../select/options.js';
import type { Selection } from '../select/select.js';
import { formatNumber } from '../units/format.js';
import { contenders, countsText, Misses } from './parts/selection.js';
import { TradeOffPlot } from './plots/trade-off.js';
import { ROLE_NAMES, rolesIn } from './words.js';

const FILTERS = {
  only: 'gearboxes',
  motors: 'motors',
  couplings: 'couplings',
  makers: 'makers',
  kinds: 'gearing',
};

function termsText(options: SelectOptions): string {
  const { sort, pareto, strict, targetMargin, weights } = options;
  const filters = Object.entries(FILTERS).flatMap(([key, name]) => {
    const patterns = options[key as keyof typeof FILTERS];
    return patterns === undefined ? [] : `${name} ${[patterns].flat().join(', ')}`;
  });
  return [
    filters.length && `Limited to ${filters.join('; ')}.`,
    pareto ? 'The Pareto front, least loss first.' : `Ranked by ${sort ?? 'score'}.`,
    targetMargin !== undefined && `Target margin ${targetMargin}.`,
    weights &&
      `Weights: ${Object.entries(weights)
        .map((pair) => pair.join(' '))
        .join(', ')}.`,
    strict && 'Any check without data leaves a candidate undecided.',
  ]
    .filter(Boolean)
    .join(' ');
}

function Ranking({ results }: { results: readonly Result[] }) {
  const roles = rolesIn(results);
  return (
    <table>
      <thead>
        <tr>
          <th class="number">#</th>
          {roles.map((role) => (
            <th>{ROLE_NAMES[role]}</th>
          ))}
          {['Ratio', 'rpm', 'Margin', 'Loss', 'Not checked'].map((heading) => (
            <th class="number">{heading}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {results.map((result, at) => (
          <tr>
            <td class="number">{at + 1}</td>
            {roles.map((role) => (
              <td>{partLabel(result[role])}</td>
            ))}
            <td class="number">{formatNumber(result.ratio, 6)}</td>
            <td class="number">{figureText(result.outputSpeedRpm, 3)}</td>
            <td class="number">{percent(result.margin)}</td>
            <td class="number">{figureText(result.powerLossW, 3)} W</td>
            <td class="number">{result.notChecked.length}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Alternatives({ selection, options }: { selection: Selection; options: SelectOptions }) {
  const { results, rejections } = selection;
  const undecidedResults = contenders(selection);
  return (
    <>
      <p>
        {countsText(selection)} {termsText(options)}
      </p>
      {results.length > 0 && <Ranking results={results} />}
      {results.length > 1 && (
        <TradeOffPlot results={results} front={options.pareto ? results : []} height={200} />
      )}
      {results.length > 0 && undecidedResults.length > 0 && (
        <>
          <h3>Might rank first, given the missing figures</h3>
          <Misses results={undecidedResults} />
        </>
      )}
      {rejections.length > 0 && (
        <table class="whole">
          <thead>
            <tr>
              <th>First check to fail</th>
              <th>Rule</th>
              <th class="number">Rejected</th>
            </tr>
          </thead>
          <tbody>
            {rejections.map((rejection) => (
              <tr>
                <td>{checkLabel(rejection)}</td>
                <td>
                  <code>{rejection.check}</code>
                </td>
                <td class="number">{grouped(rejection.count)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </>
  );
}
