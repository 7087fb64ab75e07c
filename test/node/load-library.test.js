import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { select } from '../../src/node/api.js';

const root = mkdtempSync(join(tmpdir(), 'gearfit-sources-'));
afterAll(() => rmSync(root, { recursive: true }));

function write(name, value) {
  const file = join(root, name);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, typeof value === 'string' ? value : JSON.stringify(value));
  return file;
}

const job = {
  load: { type: 'shaft', torque: '50 Nm' },
  drive: { motorType: 'none', ratio: 10, coupling: 'none' },
};
const pack = write('makers/own/own.rules.json', {
  id: 'own',
  title: 'Own',
  source: 'a test',
  extends: 'gearbox',
  formulas: { serviceFactor: '1.6' },
});
const parts = [{ model: 'A', ratio: 10, ratedTorque: '100 Nm', efficiency: 0.9 }];
const catalog = write('makers/own/own.catalog.json', {
  id: 'own',
  kind: 'gearbox',
  maker: 'Own',
  rules: 'own',
  source: 'a test',
  parts,
});
const table = write('makers/own/own_gearboxes.csv', 'Model,Ratio\nA,10');
const listing = write('jobs/job.json', {
  ...job,
  rules: ['../makers'],
  catalogs: ['../makers/own/own.catalog.json'],
});
write('makers/package.json', { name: 'drives' });
const folder = join(root, 'makers');

it.each([
  ['files', job, { rules: [pack], catalogs: [catalog] }],
  ['a folder that holds other things too', job, { rules: [folder], catalogs: [folder] }],
  ['a folder and a file in it', job, { rules: [folder, pack], catalogs: [catalog, folder] }],
  ["the job's own relative paths", listing, {}],
  ['the job and the options at once', listing, { rules: [pack], catalogs: [folder] }],
])('packs and catalogs come from %s', async (_, source, options) => {
  const { results } = await select(source, { ...options, only: ['own'] });
  // 100 Nm against 1.6 times 50 Nm.
  expect(results).toMatchObject([{ gearbox: { id: 'own-a-10' }, margin: expect.closeTo(0.25) }]);
});

it.each([
  [{ catalogs: [table] }, /gearfit import/],
  [{ catalogs: [join(root, 'jobs')] }, /holds no catalog/],
  [{ catalogs: [catalog] }, /no rule pack "own"[^]*--rules/],
])('says what to do about %j', (options, words) => expect(select(job, options)).rejects.toThrow(words));
