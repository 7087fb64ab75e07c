import { checkLabel, figureText, partLabel, percent } from '../../audit/phrases.js';
import type { BillLine, Plan, PlannedAxis, PlanTotals, TradeOffStep } from '../../plan/types.js';
import { formatNumber } from '../../units/format.js';
import { labelled, page, table, wrap, type Column } from './layout.js';

const AIMS = { score: 'score', loss: 'power loss', cost: 'cost', parts: 'number of distinct parts' };
const STEP_WORDS = {
  optimal: 'proven',
  feasible: 'best found',
  infeasible: 'impossible',
  unknown: 'none found',
};
const MOST_STEPS = 12;

const numeric = <Row>(heading: string, cell: Column<Row>['cell']): Column<Row> => ({
  heading,
  cell,
  align: 'right',
  optional: true,
});
const shown = (value: number | null, digits?: number) => (value === null ? '' : formatNumber(value, digits));
const rise = (value: number | null, from: number | null) =>
  value === null || !from || value === from ? '' : `${value > from ? '+' : ''}${percent(value / from - 1)}`;

/** 1-3, 7 */
function places(axes: readonly number[]): string {
  const starts = axes.filter((at) => !axes.includes(at - 1));
  const ends = axes.filter((at) => !axes.includes(at + 1));
  return starts.map((at, run) => (at === ends[run] ? at + 1 : `${at + 1}-${ends[run]! + 1}`)).join(', ');
}

function headline({ status, objective, value, bound }: Plan): string {
  if (status === 'infeasible') return 'There is no plan.';
  if (status === 'unknown') return 'No plan was found in the time, though one may exist. Raise --time-limit.';
  const amount = (figure: number | null) => `${figureText(figure, 5)}${objective === 'loss' ? ' W' : ''}`;
  if (status === 'optimal') return `Optimal plan. The least ${AIMS[objective]} is ${amount(value)}.`;
  const floor = bound === null ? '' : ` No plan is below ${amount(bound)}.`;
  return `Best plan found in the time, not proven best. Its ${AIMS[objective]} is ${amount(value)}.${floor}`;
}

const AXIS_COLUMNS: Column<PlannedAxis>[] = [
  numeric('#', (_, at) => String(at + 1)),
  { heading: 'Axis', cell: ({ name }) => name },
  numeric('Qty', ({ trains }) => String(trains)),
  { heading: 'Gearbox', cell: ({ gearbox }) => gearbox.model },
  numeric('Ratio', ({ ratio }) => formatNumber(ratio, 6)),
  { heading: 'Motor', cell: ({ motor }) => motor?.model ?? '', optional: true },
  { heading: 'Coupling', cell: ({ coupling }) => coupling?.model ?? '', optional: true },
  numeric('Margin', ({ margin }) => percent(margin)),
  numeric('Loss W', ({ powerLossW }) => figureText(powerLossW, 3)),
  numeric('Gaps', ({ notChecked }) => String(notChecked.length)),
];

const BILL_COLUMNS: Column<BillLine>[] = [
  numeric('Qty', ({ quantity }) => String(quantity)),
  {
    heading: 'Part',
    cell: (line) => `${partLabel(line)}${line.ratio ? ` i ${formatNumber(line.ratio, 6)}` : ''}`,
  },
  { heading: 'Id', cell: ({ id }) => id },
  numeric('Each', ({ unitPrice }) => shown(unitPrice, 8)),
  { heading: 'Axes', cell: ({ axes }) => places(axes) },
];

const TOTALS: [keyof PlanTotals, string][] = [
  ['gearboxes', 'Distinct gearboxes'],
  ['motors', 'Distinct motors'],
  ['couplings', 'Distinct couplings'],
  ['score', 'Score'],
  ['powerLossW', 'Power loss, W'],
  ['supplyPowerW', 'Supply power, W'],
  ['energyKwhPerYear', 'Energy, kWh a year'],
  ['price', 'Purchase'],
  ['cost', 'Purchase and energy'],
];

function comparison({ totals, ownBestTotals: own }: Plan): string[] {
  if (!totals || !own) return [];
  return table<(typeof TOTALS)[number]>(
    [
      { heading: 'Standardising', cell: ([, title]) => title },
      numeric('Own best', ([key]) => figureText(own[key])),
      numeric('This plan', ([key]) => figureText(totals[key])),
      numeric('Change', ([key, title]) => (title.startsWith('Distinct') ? '' : rise(totals[key], own[key]))),
    ],
    TOTALS.filter(([key]) => totals[key] && (key !== 'cost' || totals.cost !== totals.price)),
  );
}

/** A long curve is flat where the cap is loose, so its first step and its last few are enough. */
function curve({ tradeOff, objective }: Plan): string[] {
  if (!tradeOff || tradeOff.steps.length < 2) return [];
  const { cap, steps } = tradeOff;
  const columns: Column<TradeOffStep>[] = [
    numeric(`Most ${cap}`, ({ max }) => String(max)),
    numeric({ score: 'Score', parts: 'Score', loss: 'Loss W', cost: 'Cost' }[objective], ({ value }) =>
      shown(value),
    ),
    numeric('Change', ({ value }) => rise(value, steps[0]!.value)),
    numeric('Bound', ({ status, bound }) => (status === 'optimal' ? '' : shown(bound))),
    { heading: '', cell: ({ status }) => STEP_WORDS[status] },
  ];
  const last = steps.findLastIndex(({ value }) => value !== null);
  const rows = steps.filter((_, at) => !at || (at > last - MOST_STEPS && at <= last + 1));
  const isOpen = rows.some(({ status }) => status === 'feasible' || status === 'unknown');
  const hint = `To prove more of these, give --trade-off ${cap} and a longer --time-limit.`;
  return [...table(columns, rows), ...(isOpen ? [hint] : [])];
}

/** Each remark once, with the axes that it is for. */
function remarks(axes: readonly PlannedAxis[], textsOf: (axis: PlannedAxis) => string[]): string[] {
  const found = new Map<string, number[]>();
  axes.forEach((axis, at) => {
    for (const text of new Set(textsOf(axis))) found.set(text, [...(found.get(text) ?? []), at]);
  });
  return [...found].map(
    ([text, at]) => `${text.replace(/\.$/, '')} (${at.length > 1 ? 'axes' : 'axis'} ${places(at)})`,
  );
}

export function planText(plan: Plan): string {
  const { axes, obstacles, advice, billOfMaterials } = plan;
  return page(
    [headline(plan), ...obstacles.map(({ text }) => text), ...advice].flatMap((text) => wrap('', text, 2)),
    axes.length ? table(AXIS_COLUMNS, axes) : [],
    axes.length ? ['Bill of materials', ...table(BILL_COLUMNS, billOfMaterials)] : [],
    comparison(plan),
    curve(plan),
    [
      ...labelled(
        'To order',
        remarks(axes, ({ options }) => options),
      ),
      ...labelled('Warning', [
        ...plan.warnings,
        ...remarks(axes, (axis) => [...axis.jobWarnings, ...axis.warnings]),
      ]),
      ...labelled(
        'Not checked',
        remarks(axes, ({ notChecked }) => notChecked.map(checkLabel)),
      ),
    ],
  );
}
