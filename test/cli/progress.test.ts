import { PassThrough } from 'node:stream';
import { afterEach, expect, test, vi } from 'vitest';
import { startProgress } from '../../src/cli/progress.js';

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

function shownAfter(milliseconds, isTTY) {
  vi.useFakeTimers({ toFake: ['performance'] });
  vi.stubEnv('TERM', 'xterm');
  const terminal = Object.assign(new PassThrough(), { isTTY, columns: 80 });
  const progress = startProgress('a\x1b[2J.stp', terminal);
  vi.advanceTimersByTime(milliseconds);
  progress.show(0.5);
  progress.clear();
  return terminal.read()?.toString();
}

test('long work shows a bar on a terminal, with the name as text, and clears it', () => {
  expect(shownAfter(5000, true)).toBe('\r\x1b[K[############------------]  50% a\\u001b[2J.stp\r\x1b[K');
});

test('short work and a pipe show nothing', () => {
  expect([shownAfter(100, true), shownAfter(5000, false)]).toEqual([undefined, undefined]);
});
