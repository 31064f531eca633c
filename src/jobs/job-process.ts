import { fork, type ChildProcess } from 'node:child_process';
import type { Logger } from 'pino';
import type { Progress } from '../client/types.js';
import { packageFile } from '../package-info.js';
import { OUT_OF_MEMORY, type ChildMessage, type Order } from './child/messages.js';
import type { TaskResult } from './records/tasks.js';

export interface Caps {
  /** In seconds. */
  readonly timeLimit: number;
  /** In bytes. */
  readonly memoryLimit: number;
}

export interface RunOptions {
  /** Kills the process. */
  readonly signal: AbortSignal;
  readonly onProgress: (progress: Progress) => void;
  readonly log: Logger;
}

/** A process that has grown past this, or past half its cap, is replaced: the next job must not pay for its garbage. */
const REUSE_BELOW_BYTES = 400e6;
const KEPT_ERROR_TEXT = 16_000;

/** A child process that carries out one job at a time, within caps on time and memory. */
export class JobProcess {
  readonly #child: ChildProcess;
  #onClose = (): void => undefined;
  #errorText = '';
  #isUsable = true;

  constructor(private readonly caps: Caps) {
    // It reads files from outside, so it gets none of the server's secrets.
    const { TZ, SystemRoot } = process.env;
    this.#child = fork(packageFile('dist/job-child.js'), [process.pid, caps.memoryLimit].map(String), {
      env: { TZ, SystemRoot },
      execArgv: [`--max-old-space-size=${Math.ceil(caps.memoryLimit / 2 ** 20)}`],
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    const note = (text: string): void => void (this.#errorText = (this.#errorText + text).slice(-KEPT_ERROR_TEXT));
    this.#child.stderr?.setEncoding('utf8').on('data', note);
    this.#child.on('error', (error) => note(error.message));
    this.#child.on('exit', () => (this.#isUsable = false));
    // Only at `close` has all of its standard error arrived.
    this.#child.on('close', () => {
      this.#isUsable = false;
      this.#onClose();
    });
  }

  get isUsable(): boolean {
    return this.#isUsable;
  }

  kill(): void {
    this.#isUsable = false;
    this.#child.kill('SIGKILL');
  }

  /** Undefined if the process was stopped by the signal, or died for no reason of the job's own. */
  async run(order: Order, { signal, onProgress, log }: RunOptions): Promise<TaskResult | undefined> {
    const { timeLimit, memoryLimit } = this.caps;
    const kill = (): void => this.kill();
    let isLate = false;
    const timer = setTimeout(() => {
      isLate = true;
      kill();
    }, timeLimit * 1000);
    signal.addEventListener('abort', kill);
    log.info({ child: this.#child.pid }, 'job started');
    const result = await this.#exchange(order, onProgress);
    signal.removeEventListener('abort', kill);
    clearTimeout(timer);

    if (this.#errorText !== '') log.warn({ stderr: this.#errorText }, "the job's process reported a fault");
    const isOutOfMemory = this.#errorText.includes(OUT_OF_MEMORY);
    this.#errorText = '';
    if (result) return result;
    const remedy = "Send a smaller model or fewer criteria, or ask the server's operator to raise";
    if (isLate) {
      const detail = `The work took longer than the time limit of ${timeLimit} s. ${remedy} --time-limit.`;
      return { error: { code: 'time_limit', detail } };
    }
    if (!isOutOfMemory) return undefined;
    const detail = `The work needed more than the memory limit of ${memoryLimit / 2 ** 20} MB. ${remedy} --memory-limit.`;
    return { error: { code: 'memory_limit', detail } };
  }

  async #exchange(order: Order, onProgress: RunOptions['onProgress']): Promise<TaskResult | undefined> {
    let result: TaskResult | undefined;
    await new Promise<void>((resolve) => {
      this.#onClose = resolve;
      this.#child.on('message', (message: ChildMessage) => {
        if ('progress' in message) return onProgress(message.progress);
        result = message.result;
        const isFaulty = 'error' in result && result.error.code === 'internal';
        if (isFaulty || message.residentBytes > Math.min(REUSE_BELOW_BYTES, this.caps.memoryLimit / 2)) this.kill();
        else resolve();
      });
      this.#child.send(order);
    });
    this.#child.removeAllListeners('message');
    return result;
  }
}
