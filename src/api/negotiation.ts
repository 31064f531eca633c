interface Offer {
  readonly mediaType: string;
}

/** The weight of the most specific range of an `Accept` header that fits; a wildcard counts for a little less. */
function weightOf({ mediaType }: Offer, accept: string): number {
  const ranges = accept
    .toLowerCase()
    .split(',')
    .map((range) => range.split(';').map((piece) => piece.trim()));
  for (const [vagueness, name] of [mediaType, mediaType.replace(/\/.*/, '/*'), '*/*'].entries()) {
    const range = ranges.find(([each]) => each === name);
    const quality = Number(range?.find((piece) => piece.startsWith('q='))?.slice('q='.length) ?? 1);
    if (range) return quality * (1 - vagueness * 1e-4);
  }
  return 0;
}

/** The offer that the client likes best, the earlier of equals. Undefined if it takes none. */
export function negotiate<Chosen extends Offer>(
  accept: string | undefined,
  offers: readonly Chosen[],
): Chosen | undefined {
  const weights = offers.map((offer) => weightOf(offer, accept || '*/*') || 0);
  const best = Math.max(...weights);
  return best > 0 ? offers[weights.indexOf(best)] : undefined;
}

/** A `Content-Disposition` that gives any name safely: in ASCII for old clients, and whole by RFC 8187. */
export function dispositionOf(kind: 'inline' | 'attachment', fileName: string): string {
  const plain = fileName.replace(/[^\w. -]/g, '_');
  const encoded = [...Buffer.from(fileName)].map((byte) => `%${byte.toString(16).padStart(2, '0')}`).join('');
  return `${kind}; filename="${plain}"${plain === fileName ? '' : `; filename*=UTF-8''${encoded}`}`;
}
