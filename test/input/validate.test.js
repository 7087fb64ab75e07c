import { createRequire } from 'node:module';
import { runInThisContext } from 'node:vm';
import Ajv from 'ajv';
import standaloneCode from 'ajv/dist/standalone/index.js';
import { expect, it } from 'vitest';
import { parseDocument } from '../../src/input/document.js';
import { validate } from '../../src/input/validate.js';
import { problemsOf } from './refusal.js';

const object = (properties, rest) => ({ type: 'object', additionalProperties: false, properties, ...rest });
const ref = (name) => ({ $ref: `#/definitions/${name}` });

const SCHEMA = object(
  {
    version: { const: 1 },
    load: {
      type: 'object',
      required: ['type'],
      discriminator: { propertyName: 'type' },
      oneOf: [ref('shaft'), ref('linear')],
    },
    shock: { type: 'string', enum: ['uniform', 'heavy'] },
    hoursPerDay: { type: 'number', maximum: 24 },
    parts: { type: 'array', items: { anyOf: [{ type: 'string' }, ref('part')] } },
  },
  {
    definitions: {
      shaft: object(
        { type: { const: 'shaft' }, torque: {}, power: {} },
        { oneOf: [{ required: ['torque'] }, { required: ['power'] }] },
      ),
      linear: object({ type: { const: 'linear' }, mass: ref('mass') }, { required: ['mass'] }),
      mass: { type: 'string', description: 'The moving mass', examples: ['380 kg'], 'x-unit': 'kg' },
      part: object({ id: { type: 'string' }, kind: { enum: ['worm', 'helical'] } }, { required: ['id'] }),
    },
  },
);

/** As scripts/validators.js builds it. */
function standalone(schema) {
  const options = { allErrors: true, verbose: true, discriminator: true, inlineRefs: false, messages: false };
  const ajv = new Ajv({ ...options, code: { source: true }, keywords: ['x-unit'] });
  const module = {};
  runInThisContext(`(module, require) => {${standaloneCode(ajv, ajv.compile(schema))}}`)(
    module,
    createRequire(import.meta.url),
  );
  return module.exports;
}

const validator = standalone(SCHEMA);
const check = async (text) => validate(validator, await parseDocument(text, 'job.yaml'));

it('mends letter case and spaces in a copy, and still finds lines', async () => {
  const document = await parseDocument(
    '"Shock ": HEAVY\nLoad:\n  TYPE: " Linear"\n  Mass: 3 kg\nparts: [{ID: a, Kind: Worm}]',
  );
  const before = structuredClone(document.value);
  const { value, lineOf } = validate(validator, document);
  expect(value).toEqual({
    shock: 'heavy',
    load: { type: 'linear', mass: '3 kg' },
    parts: [{ id: 'a', kind: 'worm' }],
  });
  expect(lineOf(['load', 'mass'])).toBe(4);
  expect(document.value).toEqual(before);
});

it.each([
  ['shock: heavy\nShock: heavy', 2, 'shock', /given twice/],
  ['load:\n  type: linear\n  masse: 3 kg', 3, 'load.masse', /unknown key.*Did you mean "mass"/],
  ['load:\n  type: linear', 1, 'load.mass', /missing.*"380 kg". The moving mass\./],
  ['load: {type: linear, mass: 3}', 1, 'load.mass', /no unit.*"3 kg"/],
  ['load: {type: liner}', 1, 'load.type', /Did you mean "linear"/],
  ['load: {}', 1, 'load.type', /missing.*shaft, linear/],
  ['load: {type: shaft}', 1, 'load', /"torque" or "power" is missing/],
  ['load: {type: shaft, torque: 1, power: 1}', 1, 'load', /"torque" and "power" are given together/],
  ['shock: 3', 1, 'shock', /uniform, heavy/],
  ['hoursPerDay: 25', 1, 'hoursPerDay', /at most 24/],
  ['hoursPerDay: "16"', 1, 'hoursPerDay', /Remove the quotes/],
  ['parts:\n- a\n- {id: b, kind: wrom}', 3, 'parts[1].kind', /Did you mean "worm"/],
  ['parts: [true]', 1, 'parts[0]', /text or an object/],
  ['novelty: 1\nversion: 2', 2, 'version', /written by a newer gearfit/],
  ['- 1', 1, undefined, /an object with keys is needed, not a list/],
])('gives one problem for %j', async (text, line, field, message) => {
  const problems = await problemsOf(() => check(text));
  expect(problems).toMatchObject([{ file: 'job.yaml', line, field }]);
  expect(`${problems[0].cause} ${problems[0].remedy}`).toMatch(message);
});

it('stops after ten problems', async () => {
  const problems = await problemsOf(() => validate(validator, { value: { parts: Array(50).fill(1) } }));
  expect(problems).toHaveLength(11);
  expect(problems.at(-1).cause).toMatch(/more problems/);
});

it('refuses an object that contains itself', () => {
  const value = {};
  value.load = value;
  expect(() => validate(validator, { value })).toThrow(/nested deeper/);
});
