// Builds dist/web/: the page, as files that work from a server or from a folder.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { parse } from 'yaml';

const OUT = 'dist/web';

// A page that is opened from file:// may load no module, so these are classic scripts.
const FOR_BROWSER = {
  bundle: true,
  minify: true,
  format: 'iife',
  target: 'es2022',
  alias: { 'csv-parse/sync': 'csv-parse/browser/esm/sync' },
  logLevel: 'warning',
  metafile: true,
};

/** The example jobs that need no pack or catalog of their own, each with its trace. */
function examples() {
  const read = (name) => ({ name, content: readFileSync(`examples/${name}`, 'utf8') });
  return readdirSync('examples')
    .filter((name) => /\.(json|yaml)$/.test(name))
    .flatMap((file) => {
      const { name = file, load, motion, rules, catalogs } = parse(read(file).content);
      if (!load || rules || catalogs) return [];
      const files = [file, motion?.trace].filter((each) => typeof each === 'string').map(read);
      return { title: name, type: load.type, files };
    });
}

/** The licences of the packages that the bundles hold. */
function licences(results) {
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []));
  const texts = [...folders]
    .sort((a, b) => a.localeCompare(b))
    .map((folder) => {
      const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
      const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
      return `${name} ${version} (${license})\n\n${file ? readFileSync(`${folder}/${file}`, 'utf8') : ''}`;
    });
  return [`gearfit\n\n${readFileSync('LICENSE', 'utf8')}`, ...texts].join(`\n${'-'.repeat(80)}\n`);
}

export default async function buildWeb() {
  mkdirSync(OUT, { recursive: true });
  const results = await Promise.all([
    build({
      ...FOR_BROWSER,
      entryPoints: ['src/web/main.tsx'],
      outfile: `${OUT}/gearfit.js`,
      define: { BUNDLED_EXAMPLES: JSON.stringify(examples()) },
    }),
    // Nor may it start a worker from a file: the solver is one function, and the page starts its text as a Blob.
    build({
      ...FOR_BROWSER,
      entryPoints: ['src/web/worker/main.ts'],
      outfile: `${OUT}/gearfit-solver.js`,
      banner: { js: 'function gearfitSolver() {' },
      footer: { js: '}' },
    }),
    build({
      ...FOR_BROWSER,
      entryPoints: ['src/web/styles/main.css'],
      outfile: `${OUT}/gearfit.css`,
      loader: { '.woff2': 'dataurl' },
    }),
  ]);
  copyFileSync('src/web/index.html', `${OUT}/index.html`);
  copyFileSync('src/web/icon.svg', `${OUT}/gearfit.svg`);
  writeFileSync(`${OUT}/gearfit-licences.txt`, licences(results));
}
