import type { CallbackSettings } from '../jobs/callback-policy.js';

export interface ApiSettings extends CallbackSettings {
  readonly host: string;
  readonly port: number;
  /** Serve beyond loopback although there are no keys. */
  readonly allowAnonymous: boolean;
  readonly maxUploadBytes: number;
  /** Requests a minute for each key's name; 0 for no limit. */
  readonly rateLimit?: number;
  /** Inspections that have not ended, for each key's name; 0 for no limit. */
  readonly maxQueued?: number;
  /** In days. */
  readonly retention?: number;
  /** How long requests may go on at shutdown, in seconds. */
  readonly drain: number;
}

/** These hold for keys unless the operator sets others. Without keys there are none unless set. */
export const LIMITS_OF_A_KEY = { rateLimit: 1200, maxQueued: 1000 } as const;

export function limitFor(
  owner: string | null,
  name: keyof typeof LIMITS_OF_A_KEY,
  settings: ApiSettings,
): number | undefined {
  const limit = settings[name] ?? (owner === null ? 0 : LIMITS_OF_A_KEY[name]);
  return limit === 0 ? undefined : limit;
}
