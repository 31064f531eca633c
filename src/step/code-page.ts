import { isUtf8 } from 'node:buffer';

/** Runs of bytes above ASCII, in text that holds one character per byte. */
const HIGH_RUNS = /[\x80-\xff]+/g;
/** Kana and common kanji: their first bytes are control codes or rare signs in the other code pages. */
const SHIFT_JIS_TEXT = /^(?:[ -~]|[\x81-\x9f\xe0-\xea][\x40-\x7e\x80-\xfc])*$/;
const SHIFT_JIS_SIGN = /[\x81-\x9f](?:[^a-z]|$)/;
/** Signs and the common characters of GB 2312. Lower-case Cyrillic lies above these first bytes. */
const GBK_TEXT = /^(?:[ -~]|[\xa1-\xd7][\xa1-\xfe])*$/;
const CYRILLIC_CAPITALS = /^[ -~\xc0-\xdf]*$/;
/** Western words rarely have this many accented letters in a row. */
const FOREIGN_RUN = 3;

function guessCodePage(raw: string): string {
  if (SHIFT_JIS_TEXT.test(raw) && SHIFT_JIS_SIGN.test(raw)) return 'shift_jis';
  const hasLongRun = (raw.match(HIGH_RUNS) ?? []).some((run) => run.length >= FOREIGN_RUN);
  if (!hasLongRun) return 'windows-1252';
  return GBK_TEXT.test(raw) && !CYRILLIC_CAPITALS.test(raw) ? 'gbk' : 'windows-1251';
}

/** Exporters write names in their machine's code page and do not say which. `raw` holds one character per byte. */
export function decodeRawBytes(raw: string): string {
  if (!/[\x80-\xff]/.test(raw)) return raw;
  const bytes = Buffer.from(raw, 'latin1');
  return isUtf8(bytes) ? bytes.toString('utf8') : new TextDecoder(guessCodePage(raw)).decode(bytes);
}
