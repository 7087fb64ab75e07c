import { join } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { ServeOptions } from '../../node/serve.js';
import { answer, examples, formatFlag } from '../options.js';

type Flags = ServeOptions & { out?: string; format: string };

function portNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Give a whole number from 0 to 65535.');
  return Number(text);
}

async function run({ out, ...flags }: Flags): Promise<void> {
  const { serve, writePage } = await import('../../node/serve.js');
  if (out !== undefined) {
    const files = await writePage(out);
    return answer(flags, { files }, () => `Open ${join(out, 'index.html')} in a browser.`);
  }
  const { url } = await serve(flags);
  answer(flags, { url }, () => `Open ${url} in a browser. Ctrl+C stops the server.`);
}

export function addServe(program: Command): void {
  program
    .command('serve')
    .description('serve the web page, or write it as static files')
    .option('--port <n>', 'the port; 0 takes a free one (default: 8374)', portNumber)
    .option('--host <address>', 'the address to listen on (default: 127.0.0.1, this machine only)')
    .addOption(new Option('--out <folder>', 'write the files, and serve nothing').conflicts(['port', 'host']))
    .addOption(formatFlag())
    .addHelpText('after', examples('serve', 'serve --port 0', 'serve --out site'))
    .action(run);
}
