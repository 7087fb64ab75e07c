import { expect, it } from 'vitest';
import { decodeText } from '../../src/input/decode.js';
import { LIMITS } from '../../src/input/limits.js';

const TEXT = 'Größe;40 °C\r\nkg·m²\rend';
const utf16 = (text) => Buffer.from(text, 'utf16le');

it.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE', utf16(TEXT)],
  ['UTF-16LE with a mark', utf16(`\ufeff${TEXT}`)],
  ['UTF-16BE', utf16(TEXT).swap16()],
  ['UTF-16BE with a mark', utf16(`\ufeff${TEXT}`).swap16()],
  ['Windows-1252', Buffer.from(TEXT, 'latin1')],
])('reads %s', (_name, bytes) => expect(decodeText(bytes)).toBe('Größe;40 °C\nkg·m²\nend'));

it('reads the characters that Windows-1252 adds to Latin-1', () => {
  expect(decodeText(Uint8Array.of(0x80, 0x92, 0x96, 0x9c, 0x9f))).toBe('€’–œŸ');
});

it('refuses binary and oversized files', () => {
  expect(() => decodeText(Uint8Array.of(0x50, 0x4b, 3, 4, 20, 0, 0, 0), 'a.csv')).toThrow(
    /a.csv: this is not a text/,
  );
  expect(() => decodeText(new Uint8Array(LIMITS.fileBytes + 1))).toThrow(/limit of 32 MB/);
});

it('keeps UTF-8 that holds a stray byte', () => {
  expect(decodeText(Uint8Array.from([...new TextEncoder().encode('Größe 25 °C'), 0xe9]))).toBe(
    'Größe 25 °C\ufffd',
  );
});

it('refuses a code page that it cannot name', () => {
  // "Редуктор" in Windows-1251.
  const bytes = Uint8Array.of(0x0a, 0xd0, 0xe5, 0xe4, 0xf3, 0xea, 0xf2, 0xee, 0xf0);
  expect(() => decodeText(bytes, 'a.csv')).toThrow(/a.csv:2: [^]*UTF-8/);
  // "モータ" and "ギヤボックス" in Shift JIS.
  for (const hex of ['8382815b835e', '834d8384837b8362834e8358'])
    expect(() => decodeText(Buffer.from(hex, 'hex'))).toThrow(/UTF-8/);
});
