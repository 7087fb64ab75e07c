// Validates the bundled packs and catalogs, so that no command has to. The build bundles and runs this file.
import { catalogs, packs } from '../generated/bundled.js';
import { InputError } from '../src/input/errors.js';
import { Library } from '../src/library/library.js';
import { asCatalog, asPack } from '../src/library/validate.js';

try {
  new Library([], []).with(packs.map(asPack), catalogs.map(asCatalog));
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  process.exit(1);
}
