import { CARRIAGE_RETURN, LINE_FEED } from './characters.js';

const BLOCK_BYTES = 4096;

/** Finds the line of a byte. Only messages need that, so nothing is counted until one does. */
export class Lines {
  private readonly lineAtBlock = [1];

  constructor(private readonly bytes: Uint8Array) {}

  at(offset: number): number {
    const block = Math.floor(offset / BLOCK_BYTES);
    for (let known = this.lineAtBlock.length - 1; known < block; known++) {
      this.lineAtBlock.push(this.lineAtBlock[known] + this.breaks(known * BLOCK_BYTES, (known + 1) * BLOCK_BYTES));
    }
    return this.lineAtBlock[block] + this.breaks(block * BLOCK_BYTES, offset);
  }

  private breaks(from: number, to: number): number {
    const { bytes } = this;
    let count = 0;
    for (let at = from; at < to; at++) {
      if (bytes[at] === LINE_FEED || (bytes[at] === CARRIAGE_RETURN && bytes[at + 1] !== LINE_FEED)) count++;
    }
    return count;
  }
}
