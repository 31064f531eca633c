import { kernel } from '../../geometry/kernel/instance.js';
import type { Face } from '../../model/topology-elements.js';
import { faceDomain } from './face-domain.js';

/**
 * False if the face's outer loop, or a wrapping one, runs the wrong way for its normal. On a surface that is closed
 * all round (`faceDomain(face).closedAllRound`) most loops bound a face either way, so true says little there.
 */
export function loopsAgreeWithNormal(face: Face): boolean {
  if (face.bounds.every(({ loop }) => loop.edges.length === 0)) return true;
  return kernel.outerLoopsAgree(faceDomain(face).address) === 1;
}

/** Whether the face lies on the left of each of its holes. */
export function holesAgreeWithNormal(face: Face): boolean {
  return kernel.holesAgree(faceDomain(face).address) === 1;
}
