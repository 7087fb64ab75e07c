// Larger catalogs: seeded, perturbed copies of the bundled ones. No such parts exist.
import { bundledLibrary } from '../src/library/bundled.js';
import { Library } from '../src/library/library.js';
import { random } from './measure.js';

function scaled(rating, factor) {
  if (typeof rating === 'number') return rating * factor;
  return JSON.parse(JSON.stringify(rating, (key, value) => (key ? value * factor : value)));
}

function copyOf(catalog, copy, next) {
  const near = () => 0.9 + 0.2 * next();
  const perturbed = (row, at) => {
    const changes = ['ratio', 'ratedTorque', 'inertia']
      .filter((name) => row[name])
      .map((name) => [name, scaled(row[name], near())]);
    return { ...row, ...Object.fromEntries(changes), id: `synthetic-${copy}-${catalog.id}-${at}` };
  };
  return { ...catalog, maker: `Synthetic ${copy}`, source: 'Synthetic', parts: catalog.parts.map(perturbed) };
}

/** `multiples` says how many times as many parts of each kind to have. */
export function syntheticLibrary(multiples) {
  const { packs, catalogs } = bundledLibrary();
  const next = random(740);
  const copies = catalogs.flatMap(({ value }) =>
    Array.from({ length: (multiples[value.kind] ?? 1) - 1 }, (_, copy) => ({
      value: copyOf(value, copy + 1, next),
    })),
  );
  // Through JSON, as from a file: every size then holds all its own rows.
  return new Library([], JSON.parse(JSON.stringify([...catalogs, ...copies])), packs);
}
