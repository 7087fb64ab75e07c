import { InputError } from './errors.js';
import { LIMITS } from './limits.js';

/** Windows-1252 from 0x80 to 0x9F, which some versions of Node decode as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
// oxlint-disable-next-line no-control-regex -- control characters are what marks a binary file
const BINARY = /[\0-\x08\x0e-\x1f]/;
const SAMPLE_BYTES = 4096;

function checkSize(size: number, file?: string): void {
  if (size <= LIMITS.fileBytes) return;
  throw new InputError({
    file,
    cause: `the file is larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MB`,
    remedy: 'Check that it is the right file, or split it.',
  });
}

/** Without a byte-order mark, UTF-16 shows as a zero in every other byte of Latin text. */
function utf16Encoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = (parity: number) => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const lead = zeros(1) - zeros(0);
  if (Math.abs(lead) <= sample.length / 8) return undefined;
  return lead > 0 ? 'utf-16le' : 'utf-16be';
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function decodeWindows1252(bytes: Uint8Array): string {
  return new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/^ï»¿/, '')
    .replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252.charAt(character.charCodeAt(0) - 0x80));
}

/** UTF-8 into which an old editor has put a byte or two of its own. Those are shown as U+FFFD. */
function decodeMostlyUtf8(bytes: Uint8Array): string | undefined {
  const text = new TextDecoder().decode(bytes);
  const strays = text.split('\ufffd').length - 1;
  return text.replace(/[\p{ASCII}\ufffd]+/gu, '').length > 2 * strays ? text : undefined;
}

/** Five accented letters in a row, a byte that Windows-1252 leaves unused, or the lead bytes of Shift JIS kana. */
const NOT_WESTERN = /(?:([\xa1-\xff])(?!\1)){5}|[\x81\x8d\x8f\x90\x9d]|(?:[‚ƒ].){3}/u;

/** Nothing in a file tells the other code pages apart, so they are refused. */
function decodeLegacy(bytes: Uint8Array, file?: string): string {
  const mixed = decodeMostlyUtf8(bytes);
  const text = mixed ?? decodeWindows1252(bytes);
  const at = mixed || BINARY.test(text) ? -1 : text.search(NOT_WESTERN);
  if (at < 0) return text;
  throw new InputError({
    file,
    line: text.slice(0, at).split('\n').length,
    cause: 'the text is not in UTF-8, UTF-16 or the Western Windows code page',
    remedy: 'Save the file as UTF-8 ("CSV UTF-8" in a spreadsheet).',
  });
}

function tidy(text: string): string {
  // Old Windows tools end a text file with Ctrl-Z.
  const body = text.endsWith('\x1a') ? text.slice(0, -1) : text;
  return body.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');
}

/** The text of a file in UTF-8, UTF-16 or Windows-1252, with "\n" line ends and no byte-order mark. */
export function decodeText(bytes: Uint8Array, file?: string): string {
  checkSize(bytes.length, file);
  const utf16 = utf16Encoding(bytes);
  const decoded = utf16
    ? decodeStrictly(bytes, utf16)
    : (decodeStrictly(bytes, 'utf-8') ?? decodeLegacy(bytes, file));
  const text = decoded === undefined ? undefined : tidy(decoded);
  if (text !== undefined && !BINARY.test(text)) return text;
  throw new InputError({
    file,
    cause: 'this is not a text file',
    remedy: 'Check that it is the right file, and save it as plain text (UTF-8).',
  });
}

/** As `decodeText`, for content that may be text already. */
export function textOf(content: Uint8Array | string, file?: string): string {
  if (typeof content !== 'string') return decodeText(content, file);
  checkSize(content.length, file);
  return tidy(content);
}
