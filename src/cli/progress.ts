import { printable } from '../report/terminal.js';

/** Work that ends sooner shows nothing. */
const QUIET_MS = 700;
const REDRAW_MS = 100;
const BAR_WIDTH = 24;
const CLEAR_LINE = '\r\x1b[K';

export interface Progress {
  readonly show: (fraction: number) => void;
  readonly clear: () => void;
}

/** A bar on standard error, if that is a terminal. It is drawn when told to: the work may leave no time for timers. */
export function startProgress(label: string, stderr: NodeJS.WriteStream = process.stderr): Progress {
  let nextDraw = performance.now() + QUIET_MS;
  let isDrawn = false;
  return {
    show(fraction) {
      if (!stderr.isTTY || process.env.TERM === 'dumb' || performance.now() < nextDraw) return;
      nextDraw = performance.now() + REDRAW_MS;
      const bar = '#'.repeat(Math.round(fraction * BAR_WIDTH)).padEnd(BAR_WIDTH, '-');
      const line = `[${bar}] ${String(Math.floor(fraction * 100)).padStart(3)}% ${printable(label)}`;
      stderr.write(CLEAR_LINE + (stderr.columns > 0 ? line.slice(0, stderr.columns - 1) : line));
      isDrawn = true;
    },
    clear() {
      if (isDrawn) stderr.write(CLEAR_LINE);
    },
  };
}
