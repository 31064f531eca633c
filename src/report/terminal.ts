import type { Verdict } from '../inspection/report.js';

const STYLE_CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, magenta: 35 } as const;

export type Style = keyof typeof STYLE_CODES;
export type Paint = (text: string, ...styles: Style[]) => string;

export interface TextOptions {
  readonly colour?: boolean;
}

export const VERDICT_STYLES: Readonly<Record<Verdict, Style>> = {
  pass: 'green',
  warn: 'yellow',
  fail: 'red',
  incomplete: 'magenta',
};

export function painter({ colour }: TextOptions): Paint {
  if (!colour) return (text) => text;
  return (text, ...styles) => `\x1b[${styles.map((style) => STYLE_CODES[style]).join(';')}m${text}\x1b[0m`;
}

/** Control characters, line separators, and the marks that reverse the direction of what follows. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069\ufffe\uffff]/gu;

/** Text from a user's file, made unable to move the cursor, change colours or forge a line. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

const LINE_WIDTH = 100;

/** Breaks prose into indented lines. */
export function wrap(text: string, indent: string): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + word.length < LINE_WIDTH) lines[last] += ` ${word}`;
    else lines.push(indent + word);
  }
  return lines;
}
