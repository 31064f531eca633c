import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../src/errors.js';
import { parseRequirement } from '../../src/requirement/parse.js';
import { resolveRequirement } from '../../src/requirement/resolve.js';

const REQUIREMENT = { name: 'Prüfung', criteria: [{ criterion: 'short_length_edge', threshold: '20 µm' }] };
const TEXT = JSON.stringify(REQUIREMENT, undefined, 2);

test.each([
  ['text', TEXT],
  ['text with a BOM', `\ufeff${TEXT}`],
  ['UTF-8 with a BOM and CRLF', Buffer.from(`\ufeff${TEXT.replaceAll('\n', '\r\n')}`)],
  ['UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16 without a BOM', Buffer.from(TEXT, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
  ['Windows-1252', Buffer.from(TEXT, 'latin1')],
  ['comments and a trailing comma', `/* ours */ // really\n${TEXT.replace('}\n  ]', '},\n  ]')}`],
])('reads %s', (_, content) => expect(parseRequirement(content)).toEqual(REQUIREMENT));

test('reads a name in a Cyrillic code page', () => {
  const bytes = Buffer.from('{ "name": "\xc4\xe5\xf2\xe0\xeb\xfc", "extends": "full" }', 'latin1');
  expect(parseRequirement(bytes).name).toBe('Деталь');
});

const withEntry = (entry) => `{\n  "criteria": [\n    { "criterion": "G-ED-TI", ${entry} }\n  ]\n}`;

test.each([
  [withEntry('"treshold": 1'), /^line 3, column 31: criteria\[0\]\.treshold: .*"threshold"/],
  [withEntry('"threshold": 1, "threshold": 2'), /^line 3, column 47: the key "threshold" stands twice/],
  [withEntry('"threshold": 0,01'), /^line 3, column 46: .*decimal point/],
  [withEntry('"threshold": .01'), /^line 3, column 44: .*digit before its point/],
  [withEntry('"threshold": 0.01 mm'), /^line 3, column 49: .*goes in double quotes/],
  [withEntry('“threshold”: 1'), /^line 3, column 31: .*straight double quotes/],
  [withEntry('"threshold": 1 "severity": "off"'), /^line 3, column 46: .*expected a comma/],
  [withEntry('"threshold": 1e999'), /^line 3, column 31: .*expected a number/],
  [withEntry('"__proto__": { "severity": "off" }'), /unknown key "__proto__"/],
  [withEntry('"\\u001b[2J": 1'), /^[ -~]*$/],
  ['{ "extends": "full" }\n{ "extends": "design" }', /^line 2, column 1: .*more text/],
  ['{ "extends": "full"', /closing \} is missing/],
  ['```json\n{}\n```', /remove the ``` lines/],
  [withEntry('"threshold": NaN'), /finite number/],
  [' \n', /empty/],
  ['['.repeat(100_000), /nested too deeply/],
  [gzipSync(TEXT), /compressed/],
])('refuses case %#', (content, message) => expect(() => parseRequirement(content)).toThrow(message));

test('a slip of one letter in a name or a word is refused, or changes nothing', () => {
  const text =
    '{"extends":"integrity","criteria":[{"criterion":"free_edge","severity":"error"},{"criterion":"short_length_edge","threshold":1}]}';
  const meant = resolveRequirement(parseRequirement(text));
  const places = [...text].flatMap((character, index) => (/[a-z_"]/.test(character) ? [index] : []));
  const slips = fc.property(fc.constantFrom(...places), fc.stringMatching(/^[a-zA-Z_]?$/), (at, typed) => {
    let understood;
    try {
      understood = resolveRequirement(parseRequirement(text.slice(0, at) + typed + text.slice(at + 1)));
    } catch (error) {
      return error instanceof InputError;
    }
    return JSON.stringify(understood) === JSON.stringify(meant);
  });
  fc.assert(slips, { seed: 3, numRuns: 400 });
});
