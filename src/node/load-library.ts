import { resolve } from 'node:path';
import type { CatalogSpec } from '../catalogs/spec.js';
import { errorAt, type Document } from '../input/origin.js';
import { bundledLibrary } from '../library/bundled.js';
import type { Library } from '../library/library.js';
import type { PackSpec } from '../packs/spec.js';
import { filesAt, readDocument } from './files.js';

/** Packs and catalogs to use beside the bundled ones: files, folders, or their contents. */
export interface Sources {
  rules?: readonly (string | PackSpec)[];
  catalogs?: readonly (string | CatalogSpec)[];
}

type Wanted = 'rules' | 'catalogs';

/** One folder may hold a maker's pack, its catalog and some jobs. */
function belongs({ value }: Document, wanted: Wanted): boolean {
  if (typeof value !== 'object' || value === null) return false;
  if ('load' in value || 'axes' in value) return false;
  return 'parts' in value === (wanted === 'catalogs');
}

async function documentsAt(path: string, wanted: Wanted): Promise<Document[]> {
  const files = await filesAt(path);
  if (files[0] === path) return [await readDocument(path)];
  const documents = await Promise.all(
    files.filter((file) => /\.(jsonc?|ya?ml)$/i.test(file)).map(readDocument),
  );
  const found = documents.filter((document) => belongs(document, wanted));
  if (found.length) return found;
  const what = wanted === 'rules' ? 'rule pack' : 'catalog';
  throw errorAt({ file: path }, [], `the folder holds no ${what}`, 'Put one in it, as .json or .yaml.');
}

/** A file that is named twice, or that the library already holds, is read once. */
async function gather(
  sources: readonly unknown[],
  wanted: Wanted,
  held: readonly Document[],
): Promise<Document[]> {
  const read = await Promise.all(
    sources.map(async (source) =>
      typeof source === 'string' ? documentsAt(source, wanted) : [{ value: source }],
    ),
  );
  const seen = new Set(held.flatMap(({ file, lineOf }) => (file && lineOf ? resolve(file) : [])));
  return read
    .flat()
    .filter(({ file }: Document) => !file || (!seen.has(resolve(file)) && seen.add(resolve(file))));
}

export async function loadLibrary(
  { rules = [], catalogs = [] }: Sources,
  base = bundledLibrary(),
): Promise<Library> {
  if (!rules.length && !catalogs.length) return base;
  const { asCatalog, asPack } = await import('../library/validate.js');
  const packs = await gather(rules, 'rules', base.packs.documents);
  const series = await gather(catalogs, 'catalogs', base.catalogs);
  return base.with(packs.map(asPack), series.map(asCatalog));
}
