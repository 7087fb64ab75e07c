// Starts the command from V8's code cache, which spares parsing it. Node 20 offers the cache only through vm.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Script } from 'node:vm';

const url = new URL('command.js', import.meta.url);
const cache = new URL('command.cache', import.meta.url);

/** V8 ignores a cache that another version of it made. */
export const script = new Script(readFileSync(url, 'latin1'), {
  // Not the full path, which the cache would carry from the machine that built it.
  filename: 'gearfit/dist/command.js',
  cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
});

const start = script.runInThisContext() as (require: NodeJS.Require, url: string) => void;
start(createRequire(url), url.href);
