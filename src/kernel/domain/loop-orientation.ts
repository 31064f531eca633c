import { undecidable } from '../base/host';
import { ADDED, largestLoop, LiftedLoop, stackedLoops, writtenLoops } from './lifted-loop';
import { TrimmedDomain } from './trimmed-domain';

/**
 * False if the outer loop, or a wrapping one, runs the wrong way for the normal. On a surface that is closed all round
 * most loops bound a face either way, so true says little there.
 */
export function loopsAgreeWithNormal(domain: TrimmedDomain): bool {
  const enclosure = domain.enclosure;
  const written = writtenLoops(domain.loops);
  if (written.length === 0) return true;
  if (written.some((loop) => loop.wraps)) {
    const stacked = stackedLoops(domain.loops);
    // An odd number is a matter of placement, and has no right direction.
    if (enclosure.closedAllRound || stacked.length % 2 === 1) return true;
    for (let i = 0; i < stacked.length; i++) {
      if (stacked[i].bound !== ADDED && stacked[i].facesUp(enclosure.orientation) !== (i % 2 === 0)) return false;
    }
    return true;
  }
  const outer = largestLoop(written);
  const markedOnTorus = domain.surface.poles.length === 0 && written.length === 1 && outer.markedOuter;
  if (enclosure.closedAllRound && !outer.hasSeam && !markedOnTorus) return true;
  if (outer.area === 0) undecidable('its outer loop encloses no area, and so has no direction');
  return outer.area * enclosure.orientation > 0;
}

/** Whether every hole has the domain on its left. */
export function holesAgreeWithNormal(domain: TrimmedDomain): bool {
  const loops = domain.loops;
  const outer: LiftedLoop | null = loops.some((loop) => loop.wraps) ? null : largestLoop(loops);
  for (let i = 0; i < loops.length; i++) {
    if (loops[i] !== outer && !loops[i].wraps && !(loops[i].area * domain.enclosure.orientation < 0)) return false;
  }
  return true;
}
