import { SOFTWARE } from '../package-info.js';
import type { Backend } from './backend.js';
import { objectionTo, signatureHeaders, webhookSecretOf, type CallbackSettings } from './callback-policy.js';
import { INDEX } from './records/indexes.js';
import { publicView, type CallbackState, type InspectionRecord } from './records/record.js';
import { searchRecords } from './records/search.js';
import { updateRecord } from './records/update.js';

/** The pauses between deliveries, in seconds: about a day in all. */
const BACK_OFF = [2, 10, 60, 300, 1800, 3600, 3 * 3600, 6 * 3600, 12 * 3600];
const ANSWER_WITHIN_MS = 15_000;
/** A delivery whose process died is taken up again after this. */
const CLAIM_MS = ANSWER_WITHIN_MS + 5000;
/** For each receiver, so that one that is slow delays only its own messages. */
const MAX_IN_FLIGHT = 8;

/** Sends the message, and returns what went wrong, if anything. */
async function send(record: InspectionRecord, url: string, settings: CallbackSettings): Promise<string | null> {
  const secret = webhookSecretOf(record.owner, settings);
  const objection = objectionTo(url, settings);
  if (objection !== undefined || secret === null) return objection ?? 'The server has no webhook secret.';
  const event = { type: `inspection.${record.status}`, timestamp: record.finished_at, data: publicView(record) };
  const body = JSON.stringify(event);
  const headers = {
    'content-type': 'application/json',
    'user-agent': `${SOFTWARE.name}/${SOFTWARE.version}`,
    ...signatureHeaders(secret, `msg_${record.id}`, body),
  };
  try {
    const signal = AbortSignal.timeout(ANSWER_WITHIN_MS);
    const response = await fetch(url, { method: 'POST', headers, body, redirect: 'manual', signal });
    await response.body?.cancel();
    return response.ok ? null : `The receiver answered ${response.status}.`;
  } catch (error) {
    const { cause = error } = error as Error;
    return `The receiver was not reached: ${(cause as Error).message}`;
  }
}

function afterDelivery(callback: CallbackState, fault: string | null): CallbackState {
  if (fault === null) return { ...callback, status: 'delivered', last_error: null };
  const seconds = BACK_OFF.at(callback.attempts - 1);
  if (seconds === undefined) return { ...callback, status: 'abandoned', last_error: fault };
  return { ...callback, last_error: fault, due: Date.now() + seconds * 1000 };
}

/** Tells callback URLs of the end of their inspections. Each delivery's state is in its record, and so outlasts a restart. */
export class Webhooks {
  /** The receiver of each delivery under way. */
  readonly #inFlight = new Map<Promise<void>, string>();

  constructor(
    private readonly backend: Backend,
    private readonly settings: CallbackSettings,
  ) {}

  /** Starts the delivery for an inspection that has ended, if one is due. */
  offer(record: InspectionRecord): void {
    const { callback } = record;
    if (callback?.status !== 'pending' || callback.due > Date.now()) return;
    const { host } = new URL(callback.url);
    if ([...this.#inFlight.values()].filter((each) => each === host).length >= MAX_IN_FLIGHT) return;
    const delivery = this.#deliver(record, callback)
      .catch((error: unknown) => this.backend.log.warn({ inspection: record.id }, `webhook: ${String(error)}`))
      .finally(() => this.#inFlight.delete(delivery));
    this.#inFlight.set(delivery, host);
  }

  async deliverDue(): Promise<void> {
    for await (const record of searchRecords(this.backend.records, [INDEX.webhookLeft])) this.offer(record);
  }

  async settled(): Promise<void> {
    await Promise.all(this.#inFlight.keys());
  }

  async #deliver(before: InspectionRecord, due: CallbackState): Promise<void> {
    const { records, log } = this.backend;
    const { id } = before;
    const claimed = { ...due, attempts: due.attempts + 1, due: Date.now() + CLAIM_MS };
    const after = { ...before, revision: before.revision + 1, callback: claimed };
    // Of several API processes, only one succeeds with this write.
    if (!(await records.write({ id, before, after }))) return;
    const callback = afterDelivery(claimed, await send(after, claimed.url, this.settings));
    await updateRecord(records, id, (record) => ({ ...record, callback }));
    const { status, attempts, last_error } = callback;
    log.info({ inspection: id, status, attempts, last_error }, 'webhook');
  }
}
