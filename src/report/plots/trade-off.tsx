// Margin against power loss, with the Pareto front.
import { dot, line, text, type RenderFunction } from '@observablehq/plot';
import { percent, trainLabel } from '../../audit/phrases.js';
import type { Result } from '../../audit/types.js';
import { formatNumber } from '../../units/format.js';
import { axis, Chart, INK, Key } from './chart.js';

interface Props {
  /** In the order of their rank. */
  results: readonly Result[];
  front: readonly Result[];
  onPick?: (result: Result) => void;
  height?: number;
}

const RANKS_LABELLED = 3;
const isPlaced = ({ margin, powerLossW }: Result) => margin !== null && powerLossW !== null;

export function TradeOffPlot({ results, front, onPick, height = 300 }: Props) {
  const shown = [...results, ...front].filter(isPlaced);
  if (!shown.length) return <p class="quiet">No result has both a known margin and a known loss.</p>;
  const at = { x: 'powerLossW', y: ({ margin }: Result) => margin! * 100 };
  const title = (result: Result) =>
    `${trainLabel(result)}\nMargin ${percent(result.margin)}, loss ${formatNumber(result.powerLossW!, 3)} W`;
  const numbered: RenderFunction = (index, ...rest) => {
    const [scales, values, dimensions, context, next] = rest;
    const group = next!(index, scales, values, dimensions, context)!;
    [...group.children].forEach((mark, place) => mark.setAttribute('data-result', String(index[place])));
    return group;
  };
  const options = {
    height,
    x: { ...axis('Power loss (W)'), nice: true, inset: 8 },
    y: { ...axis('Margin (%)'), zero: true, nice: true, insetTop: 12 },
    marks: [
      line(front, { ...at, stroke: INK.line, curve: 'step-after' }),
      dot(results.filter(isPlaced), { ...at, r: 3.5, stroke: INK.soft }),
      dot(front, { ...at, r: 4.5, fill: INK.line }),
      text(results.slice(0, RANKS_LABELLED), {
        ...at,
        filter: isPlaced,
        text: (_: Result, place: number) => `#${place + 1}`,
        dx: 7,
        textAnchor: 'start',
        fontWeight: 700,
        fill: INK.dark,
        stroke: INK.paper,
      }),
      dot(shown, { ...at, r: 8, fill: 'transparent', title, render: numbered }),
    ],
  };
  const pick = ({ target }: MouseEvent) => {
    const result = shown[Number((target as Element).getAttribute('data-result') ?? NaN)];
    if (result) onPick?.(result);
  };
  return (
    <figure onClick={pick}>
      <Chart label="Margin against power loss for the results" options={options} />
      <figcaption>
        <Key mark="ring">Ranked result</Key>
        {front.length > 0 && (
          <Key mark="dot">Pareto front: nothing that passes has both more margin and less loss</Key>
        )}
      </figcaption>
    </figure>
  );
}
