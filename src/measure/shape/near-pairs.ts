import type { Address } from '../../geometry/kernel/exports.js';
import { kernel, mailbox } from '../../geometry/kernel/instance.js';
import { collectFoot } from '../../geometry/kernel/records.js';
import type { Rectangle, Surface, Uv } from '../../geometry/surface.js';
import type { Region } from './region.js';

export type PointPair = readonly [Uv, Uv];

/**
 * Whether a path that keeps to one sense in u and one in v always advances, along some fixed direction, by at least
 * this share of its length. No path is then longer than its chord over the cosine, and no Su is nearer to a Sv or its
 * reverse than 2 asin of it. For a spline this rests on its control net, and for any other surface on samples.
 */
export function advancesSteadily(surface: Surface, { u0, u1, v0, v1 }: Rectangle, cosine: number): boolean {
  return kernel.advancesSteadily(surface.address, u0, u1, v0, v1, cosine) === 1;
}

/** Runs one of the kernel's searches for two offending points of a region, and gives them in the element's parameters. */
export function findNearPair(region: Region, search: (address: Address) => 0 | 1): PointPair | undefined {
  if (!search(placeRegion(region))) return undefined;
  const [first, second] = [collectFoot(0), collectFoot(3)];
  return [region.toElement({ u: first.u, v: first.v }), region.toElement({ u: second.u, v: second.v })];
}

function placeRegion(region: Region): Address {
  const { u0, u1, v0, v1 } = region.rectangle;
  const [surface, domain] = [region.surface.address, region.domain?.address ?? 0];
  if (region.domain) {
    // Trims only shift and reverse the parameters, which two inner points show.
    const inner = (share: number): Uv => ({ u: u0 + share * (u1 - u0), v: v0 + share * (v1 - v0) });
    const [from, to] = [region.toElement(inner(1 / 4)), region.toElement(inner(3 / 4))];
    const sense = { u: to.u < from.u ? -1 : 1, v: to.v < from.v ? -1 : 1 };
    mailbox.set([from.u - sense.u * inner(1 / 4).u, from.v - sense.v * inner(1 / 4).v, sense.u, sense.v]);
  }
  return kernel.newRegion(surface, u0, u1, v0, v1, domain);
}
