// Builds dist/: the command, the library and its types.
import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import buildWeb from './build-web.js';
import generate from './generate.js';

/** Bundled CommonJS packages call require() for Node's own modules. */
const REQUIRE =
  "import { createRequire as __createRequire } from 'node:module';\nconst require = __createRequire(import.meta.url);";

export const FOR_NODE = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'esm',
  banner: { js: REQUIRE },
  logLevel: 'warning',
};

async function checkBundledFiles() {
  const outfile = 'generated/check-bundled.js';
  await build({ ...FOR_NODE, entryPoints: ['scripts/check-bundled.js'], outfile });
  await import(pathToFileURL(resolve(outfile)).href);
}

export default async function buildAll() {
  generate();
  await checkBundledFiles();
  rmSync('dist', { recursive: true, force: true });
  // Splitting leaves what few runs need (YAML, spreadsheets, the planner) in chunks of their own.
  const split = { ...FOR_NODE, splitting: true, outdir: 'dist', chunkNames: 'chunks/[name]-[hash]' };
  await build({ ...split, entryPoints: { index: 'src/index.ts' } });
  await build({
    ...split,
    entryPoints: { cli: 'src/cli/main.ts' },
    banner: { js: `#!/usr/bin/env node\n${REQUIRE}` },
  });
  await build({ ...FOR_NODE, entryPoints: ['src/node/plan-worker.ts'], outdir: 'dist' });
  chmodSync('dist/cli.js', 0o755);
  await buildWeb();
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.types.json'], {
    stdio: 'inherit',
  });
}

if (process.argv[1] === resolve('scripts/build.js')) await buildAll();
