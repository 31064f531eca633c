// A trie of the keywords met so far. A file has a few hundred, each thousands of times, so one that is known is
// recognised in the pass that finds its end, and allocates nothing.

const LETTERS = 'abcdefghijklmnopqrstuvwxyz0123456789_-!';

/** For each byte that may be part of a keyword, its place in `LETTERS` from 1 on, in either case; 0 for the others. */
export const LETTER_CODES = Uint8Array.from({ length: 256 }, (_, byte) =>
  byte < 0x80 ? LETTERS.indexOf(String.fromCharCode(byte).toLowerCase()) + 1 : 0,
);

const BRANCHES = LETTERS.length + 1;
const MOST_NODES = 2 ** 15;

/** Every letter leads from here to here. */
const UNKNOWN = 0;
export const ROOT = 1;

const children = new Uint16Array(MOST_NODES * BRANCHES);
/** By node, the keyword that ends there. */
let words: (string | undefined)[] = [undefined, ''];

export function childOf(node: number, letterCode: number): number {
  return children[node * BRANCHES + letterCode];
}

export function keywordAt(node: number): string | undefined {
  return words[node];
}

/** A trie that is full starts afresh, so that one odd file does not slow down those after it. */
export function learnKeyword(keyword: string): void {
  if (ROOT + keyword.length >= MOST_NODES) return;
  if (words.length + keyword.length > MOST_NODES) {
    children.fill(UNKNOWN);
    words = [undefined, ''];
  }
  let node = ROOT;
  for (let at = 0; at < keyword.length; at++) {
    const branch = node * BRANCHES + LETTER_CODES[keyword.charCodeAt(at)];
    if (children[branch] === UNKNOWN) children[branch] = words.push(undefined) - 1;
    node = children[branch];
  }
  words[node] = keyword;
}
