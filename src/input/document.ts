import { textOf } from './decode.js';
import { parseJson } from './json.js';
import { errorAt, type Document } from './origin.js';

function isYaml(text: string, file = ''): boolean {
  if (/\.ya?ml$/i.test(file)) return true;
  if (/\.jsonc?$/i.test(file)) return false;
  return !/^(?:[{[]|\/[/*])/.test(text.trimStart());
}

/** Reads JSON or YAML, told apart by the file's extension or else by its first character. */
export async function parseDocument(content: Uint8Array | string, file?: string): Promise<Document> {
  const text = textOf(content, file);
  if (text.trim() === '') throw errorAt({ file }, [], 'the file is empty', 'Check that it was saved.');
  if (text.trimStart().startsWith('```'))
    throw errorAt(
      { file },
      [],
      'the text is in a Markdown code fence',
      'Remove the two lines that start with ```.',
    );
  if (!isYaml(text, file)) return parseJson(text, file);
  // Loaded on demand: most runs read only JSON.
  const { parseYaml } = await import('./yaml.js');
  return parseYaml(text, file);
}
