import { catalogs, packs } from '../../generated/bundled.js';
import { Library, type CatalogDocument, type PackDocument, type Prebuilt } from './library.js';

let library: Library | undefined;

/** The packs of rules/ and the catalogs of catalogs/. The build has validated them. Only a first call's `prebuilt` counts. */
export function bundledLibrary(prebuilt?: Prebuilt): Library {
  return (library ??= new Library(
    packs as PackDocument[],
    catalogs as CatalogDocument[],
    undefined,
    prebuilt,
  ));
}
