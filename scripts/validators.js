// Compiles each JSON Schema to a standalone validator, so that no command pays for ajv's compiler.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import Ajv from 'ajv';
import standaloneCode from 'ajv/dist/standalone/index.js';

const DECLARATION = `import type { ValidateFunction } from 'ajv';
declare const validate: ValidateFunction;
export default validate;
`;

export function generateValidators() {
  const ajv = new Ajv({
    allErrors: true,
    verbose: true,
    discriminator: true,
    allowUnionTypes: true,
    inlineRefs: false,
    messages: false,
    code: { source: true },
    // Annotations for forms and messages: see docs/job-format.md.
    keywords: ['x-unit', 'x-range'],
  });
  const files = readdirSync('schemas').filter((file) => file.endsWith('.schema.json'));
  for (const file of files) ajv.addSchema(JSON.parse(readFileSync(`schemas/${file}`, 'utf8')), file);
  mkdirSync('generated', { recursive: true });
  for (const file of files) {
    const target = `generated/validate-${file.replace('.schema.json', '')}`;
    writeFileSync(`${target}.cjs`, standaloneCode(ajv, ajv.getSchema(file)));
    writeFileSync(`${target}.d.cts`, DECLARATION);
  }
}
