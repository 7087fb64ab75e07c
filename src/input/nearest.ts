const MAX_LISTED = 12;
const MAX_WORD = 100;

const fold = (word: string) => word.toLowerCase().replace(/[\s_-]/g, '');

/** Edits from one word to the other; swapping two neighbours counts as one. */
function distance(a: string, b: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, at) => at);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const changed = previous[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row.push(Math.min(changed, previous[j]! + 1, row[j - 1]! + 1, swapped ? older[j - 2]! + 1 : Infinity));
    }
    [older, previous] = [previous, row];
  }
  return previous[b.length]!;
}

/** Lower is nearer. A slip of the keys ranks before a part of the name: "diameter" for "wheelDiameter". */
function remoteness(word: string, candidate: string): number {
  const [short, long] = word.length < candidate.length ? [word, candidate] : [candidate, word];
  const allowed = Math.min(3, Math.floor(long.length / 3));
  const extra = long.length - short.length;
  const edits = extra <= allowed ? distance(word, candidate) : Infinity;
  if (edits <= allowed) return edits;
  return short.length >= 3 && (long.startsWith(short) || long.endsWith(short)) ? 4 + extra : Infinity;
}

/** The candidate that `word` is most likely a slip for, if any is near. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > MAX_WORD) return undefined;
  const folded = fold(word);
  let best: string | undefined;
  let least = Infinity;
  for (const candidate of candidates) {
    const score = remoteness(folded, fold(candidate));
    if (score < least) [best, least] = [candidate, score];
  }
  return best;
}

/** A remedy for a word that is not one of the candidates. */
export function suggest(word: string, candidates: Iterable<string>): string {
  const all = [...new Set(candidates)];
  const near = nearest(word, all);
  if (near !== undefined) return `Did you mean "${near}"?`;
  if (all.length === 0) return 'Remove it: there is nothing to choose from.';
  const more = all.length > MAX_LISTED ? ` and ${all.length - MAX_LISTED} more` : '';
  return `Use one of: ${all.slice(0, MAX_LISTED).join(', ')}${more}.`;
}
