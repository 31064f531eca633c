/** What follows the `#` of the page's address: `#/inspections/ID?finding=3.0`. */
export interface Route {
  readonly path: readonly string[];
  readonly query: URLSearchParams;
  /** Aborts when the user leaves. */
  readonly signal: AbortSignal;
}

export interface View {
  readonly title: string;
  readonly content: HTMLElement;
  /** Called once `content` is in the document. */
  readonly start?: () => void;
}

type Query = Readonly<Record<string, string | undefined>>;

export function currentRoute(signal: AbortSignal): Route {
  const [path, ...query] = location.hash.slice(1).split('?');
  return { path: path.split('/').filter(Boolean), query: new URLSearchParams(query.join('?')), signal };
}

export function linkTo(path: readonly string[], query: Query = {}): string {
  const given = Object.entries(query).filter((entry): entry is [string, string] => Boolean(entry[1]));
  return `#/${path.join('/')}${given.length > 0 ? `?${new URLSearchParams(given)}` : ''}`;
}

/** Keeps the address in step with the view, without drawing it again. */
export function remember({ path, query }: Route, changes: Query): void {
  history.replaceState(null, '', linkTo(path, { ...Object.fromEntries(query), ...changes }));
}

export function refresh(): void {
  dispatchEvent(new HashChangeEvent('hashchange'));
}
