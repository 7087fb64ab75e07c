import { settle, settled, UNKNOWN, type Value } from './value.js';

const members = new WeakMap<object, Set<Value>>();
/** Up to this length, walking a list is quicker than finding its set. */
const SHORT_LIST = 12;

export function contains(list: Value, item: Value): boolean {
  const items = list as readonly (number | string)[];
  const wanted = typeof item === 'number' ? settle(item) : item;
  if (items.length <= SHORT_LIST) {
    for (const each of items) if ((typeof each === 'number' ? settle(each) : each) === wanted) return true;
    return false;
  }
  let set = members.get(items);
  if (!set) members.set(items, (set = new Set(settled(list) as readonly Value[])));
  return set.has(wanted);
}

/** The item nearest to `edge` on its low (-1) or high (1) side. */
export function nearestItem(list: readonly number[], edge: number, side: 1 | -1): number {
  let best = UNKNOWN;
  for (const item of list) {
    if (side * settle(item) >= side * settle(edge) && !(side * item > side * best)) best = item;
  }
  return best;
}
