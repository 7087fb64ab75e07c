import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { serve, writePage } from '../../src/node/serve.js';

let server;
beforeAll(async () => (server = await serve({ port: 0 })));
afterAll(() => server.close());

const run = (...args) => spawnSync(process.execPath, ['dist/cli.js', 'serve', ...args], { encoding: 'utf8' });

test('the command serves the page on loopback, under a strict policy', async () => {
  const child = spawn(process.execPath, ['dist/cli.js', 'serve', '--port', '0', '--format', 'json']);
  onTestFinished(() => child.kill());
  const { url } = JSON.parse(await once(child.stdout, 'data'));
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  const response = await fetch(url);
  expect(await response.text()).toContain('<title>gearfit</title>');
  const policy = response.headers.get('content-security-policy');
  expect(policy).toMatch(/^default-src 'none'; script-src 'self';.*frame-ancestors 'none'$/);
  expect(policy).not.toMatch(/unsafe|connect-src|\*/);
});

test.each(['/../cli.js', '/%2e%2e/cli.js', '/package.json', '/constructor'])('has no %s', async (path) => {
  const [response] = await once(get(server.url, { path }), 'response');
  response.resume();
  expect(response.statusCode).toBe(404);
});

test('takes nothing in', async () => {
  expect((await fetch(server.url, { method: 'POST', body: '{}' })).status).toBe(405);
});

test('says that a port is busy, or is none', () => {
  const { port } = new URL(server.url);
  expect(run('--port', port)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`port ${port} is in use`),
  });
  expect(run('--port', '70000')).toMatchObject({ status: 2, stderr: expect.stringContaining('not a port') });
});

test('writes the files over an earlier copy, but not over another page', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'gearfit-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  await writePage(folder);
  await writePage(folder);
  expect(readdirSync(folder)).toEqual(readdirSync('dist/web'));
  writeFileSync(join(folder, 'index.html'), 'Mine');
  await expect(writePage(folder)).rejects.toThrow('another page has this name');
  expect(readFileSync(join(folder, 'index.html'), 'utf8')).toBe('Mine');
});
