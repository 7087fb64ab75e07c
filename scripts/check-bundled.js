// Validates and compiles the bundled packs and catalogs, so that no command has to. The build bundles and runs it.
import { writeFileSync } from 'node:fs';
import { catalogs, packs } from '../generated/bundled.js';
import { InputError } from '../src/input/errors.js';
import { Library } from '../src/library/library.js';
import { asCatalog, asPack } from '../src/library/validate.js';
import { snapshotOf } from '../src/node/snapshot.js';

try {
  const library = new Library([], []).with(packs.map(asPack), catalogs.map(asCatalog));
  writeFileSync('dist/bundled.bin', snapshotOf(library));
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  process.exit(1);
}
