import { catalogs, packs } from '../../generated/bundled.js';
import { Library, type CatalogDocument, type PackDocument } from './library.js';

let library: Library | undefined;

/** The packs of rules/ and the catalogs of catalogs/. The build has validated them. */
export function bundledLibrary(): Library {
  return (library ??= new Library(packs as PackDocument[], catalogs as CatalogDocument[]));
}
