// Plain text that fits a terminal.
export const WIDTH = 100;

/** Users' text stays text: a control character in a name must not reach the terminal. */
export const printable = (text: string) => text.replace(/(?!\n)\p{Cc}/gu, ' ');

export interface Column<Row> {
  heading: string;
  cell: (row: Row, at: number) => string;
  align?: 'right';
  /** Left out when no row has anything in it. */
  optional?: boolean;
}

function fit(text: string, width: number, align?: 'right'): string {
  if (text.length > width) return `${text.slice(0, width - 1)}…`;
  return align ? text.padStart(width) : text.padEnd(width);
}

/** Text columns give way, the widest first, until the table fits. Numbers are never cut. */
export function table<Row>(columns: readonly Column<Row>[], rows: readonly Row[]): string[] {
  const filled = columns
    .map((column) => ({ ...column, cells: rows.map((row, at) => column.cell(row, at).replace(/\s+/g, ' ')) }))
    .filter(({ optional, cells }) => !optional || cells.some(Boolean))
    .map((column) => ({
      ...column,
      width: column.cells.reduce((most, cell) => Math.max(most, cell.length), column.heading.length),
    }));
  const texts = filled.filter(({ align }) => !align);
  for (
    let over = filled.reduce((sum, { width }) => sum + width + 2, -2) - WIDTH;
    over > 0 && texts.length;
    over--
  ) {
    texts.reduce((widest, column) => (column.width > widest.width ? column : widest)).width--;
  }
  const line = (text: (column: (typeof filled)[number]) => string) =>
    filled
      .map((column) => fit(text(column), column.width, column.align))
      .join('  ')
      .trimEnd();
  return [line(({ heading }) => heading), ...rows.map((_, at) => line(({ cells }) => cells[at]!))];
}

/** Wraps `text` after `lead`, and indents the following lines to match, or by `indent`. */
export function wrap(lead: string, text: string, indent = lead.length): string[] {
  const lines = [lead];
  let isFresh = true;
  for (const word of text.match(new RegExp(`\\S{1,${WIDTH - Math.max(indent, lead.length)}}`, 'g')) ?? []) {
    if (!isFresh && lines.at(-1)!.length + 1 + word.length > WIDTH) lines.push(' '.repeat(indent) + word);
    else lines[lines.length - 1] += (isFresh ? '' : ' ') + word;
    isFresh = false;
  }
  return lines;
}

const LABEL_WIDTH = 13;

/** A label, then each item on lines of its own. Nothing, when there are no items. */
export function labelled(label: string, items: readonly string[]): string[] {
  return items.filter(Boolean).flatMap((item, at) => wrap((at ? '' : label).padEnd(LABEL_WIDTH), item));
}

/** Blocks of lines, with a blank line between those that are not empty. */
export function page(...blocks: readonly (readonly string[])[]): string {
  return blocks
    .filter((block) => block.length)
    .map((block) => block.join('\n'))
    .join('\n\n');
}
