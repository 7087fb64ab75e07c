import { expect, it } from 'vitest';
import { parseDocument } from '../../src/input/document.js';
import { problemsOf } from './refusal.js';

it.each([
  ['JSON', '{ // a job\n"load": {\n"cases": [1,\n{"mass": "3 kg"},\n]}}'],
  ['YAML', '# a job\nload:\n  cases: [1,\n    {mass: 3 kg}]'],
])('reads %s and finds lines', async (_name, text) => {
  const { value, lineOf } = await parseDocument(Buffer.from(text));
  expect(value).toEqual({ load: { cases: [1, { mass: '3 kg' }] } });
  expect(lineOf(['load', 'cases', 1, 'mass'])).toBe(4);
  expect(lineOf(['load', 'absent', 'key'])).toBe(2);
  expect(lineOf(['load', 'cases', 'key'])).toBe(3);
});

it('keeps what YAML 1.1 would misread as text', async () => {
  const { value } = await parseDocument(
    '%YAML 1.1\n---\nratio: 1:25\nbrake: no\nd: 0,25 m\nlist: [5,10]',
    'a.yaml',
  );
  expect(value).toEqual({ ratio: '1:25', brake: 'no', d: '0,25 m', list: [5, 10] });
});

it('follows aliases and merge keys', async () => {
  const { value } = await parseDocument('a: &a {x: 1, y: 2}\nb:\n  <<: *a\n  y: 3');
  expect(value.b).toEqual({ x: 1, y: 3 });
});

it.each(['{"__proto__": {"x": 1}}', '__proto__: {x: 1}'])(
  'treats __proto__ as any key in %s',
  async (text) => {
    const { value } = await parseDocument(text);
    expect(Object.keys(value)).toEqual(['__proto__']);
    expect(value.x).toBeUndefined();
  },
);

const laughs = Array.from(
  { length: 12 },
  (_, n) => `a${n + 1}: &a${n + 1} [${Array(9).fill(`*a${n}`).join(', ')}]`,
);

it.each([
  ['a.json', '{"a": {"b": 1,\n"b": 2}}', 2, /"b" is given twice/],
  ['a.yaml', 'a:\n  b: 1\n  b: 2', 3, /"b" is given twice/],
  ['a.json', '{"a": 1\n"b": 2}', 2, /comma is missing/],
  ['a.json', '{"a": 380 kg}', 1, /not valid JSON/],
  ['a.json', '{"a": [1', 1, /not closed/],
  ['a.json', ' \n', undefined, /empty/],
  ['a.yaml', '# nothing', undefined, /empty/],
  ['a.yaml', 'a:\n\tb: 1', 2, /not valid YAML/],
  ['a.yaml', 'a: 1\nload: {diameter: 0,25 m}', 2, /splits "0,25 m"/],
  ['a.yaml', 'a: {efficiency: 0,9, b: 1}', 1, /splits "0,9"/],
  ['a.yaml', 'a: [0,25 m]', 1, /splits/],
  ['a.yaml', 'a: 1\n---\nb: 2', 2, /second YAML document/],
  ['a.yaml', 'a: *b', 1, /no anchor/],
  ['a.yaml', 'a: &a [*a]', 1, /nested deeper/],
  ['a.yaml', `a0: &a0 x\n${laughs.join('\n')}`, expect.any(Number), /aliases expand/],
  ['a.json', '['.repeat(100_000), 1, /nested deeper/],
  ['a.yaml', '['.repeat(100_000), 1, /nested deeper/],
  ['a.yaml', `${'- '.repeat(100_000)}x`, 1, /nested deeper/],
])('refuses bad %s, case %#', async (file, text, line, cause) => {
  const [problem] = await problemsOf(() => parseDocument(text, file));
  expect(problem).toMatchObject({ file, line, cause: expect.stringMatching(cause) });
});

it('names a Markdown fence round pasted text', async () => {
  await expect(parseDocument('```json\n{}\n```', 'job.json')).rejects.toThrow(/Markdown code fence/);
});
