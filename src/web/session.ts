import { Client } from '../client/index.js';
import type { Catalogue } from './result/findings.js';

const STORAGE_NAME = 'shapegate.key';

/** The page may sit under a path of a proxy. */
const BASE_URL = new URL('.', location.href).href;

/** Storage may be forbidden; the key then lasts until the page is left. */
function withStorage<Result>(use: () => Result): Result | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

export function clientWith(key: string | undefined): Client {
  return new Client({ baseUrl: BASE_URL, key });
}

let client = clientWith(
  withStorage(() => sessionStorage.getItem(STORAGE_NAME) ?? localStorage.getItem(STORAGE_NAME)) ?? undefined,
);
let catalogue: Catalogue | undefined;

export function api(): Client {
  return client;
}

/** A key lasts as long as the tab, unless it is to be kept on this computer. */
export function useKey(key: string | undefined, keep: boolean = false): void {
  client = clientWith(key);
  withStorage(() => {
    for (const storage of [sessionStorage, localStorage]) storage.removeItem(STORAGE_NAME);
    if (key !== undefined) (keep ? localStorage : sessionStorage).setItem(STORAGE_NAME, key);
  });
}

export async function loadCatalogue(): Promise<Catalogue> {
  catalogue ??= new Map((await client.listCriteria()).map((criterion) => [criterion.name, criterion]));
  return catalogue;
}
