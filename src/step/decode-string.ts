import { decodeRawBytes } from './code-page.js';

const ESCAPES =
  /''|\\\\|\\X2\\((?:[\dA-Fa-f]{4})*)\\X0\\|\\X4\\((?:[\dA-Fa-f]{8})*)\\X0\\|\\X\\([\dA-Fa-f]{2})|\\S\\(''|[ -~])|\\P([A-I])\\/g;
const HIGHEST_CODE_POINT = 0x10ffff;
const UPPER_HALF = 0x80;

function fromHex(digits: string, width: number): string {
  let text = '';
  for (let at = 0; at < digits.length; at += width) {
    const code = parseInt(digits.slice(at, at + width), 16);
    text += code <= HIGHEST_CODE_POINT ? String.fromCodePoint(code) : '\ufffd';
  }
  return text;
}

/** `\PA\` to `\PI\` choose among the parts 1 to 9 of ISO 8859. */
function shiftedLetter(letter: string, page: string): string {
  const code = letter.charCodeAt(0) + UPPER_HALF;
  if (page === 'A') return String.fromCharCode(code);
  const part = page.charCodeAt(0) - 'A'.charCodeAt(0) + 1;
  return new TextDecoder(`iso-8859-${part}`).decode(Uint8Array.of(code));
}

/**
 * The text of a Part 21 string, given what stands between its apostrophes with one character per byte. The code page
 * is undone first, because the second byte of a Japanese or Chinese character can equal a backslash.
 */
export function decodeString(raw: string): string {
  let page = 'A';
  const unescape = (
    match: string,
    two?: string,
    four?: string,
    one?: string,
    shifted?: string,
    newPage?: string,
  ): string => {
    if (two !== undefined) return fromHex(two, 4);
    if (four !== undefined) return fromHex(four, 8);
    if (one !== undefined) return fromHex(one, 2);
    if (shifted !== undefined) return shiftedLetter(shifted, page);
    if (newPage === undefined) return match[0];
    page = newPage;
    return '';
  };
  return decodeRawBytes(raw.replace(/[\r\n]/g, '')).replace(ESCAPES, unescape);
}
