import { kernel, takeList } from '../../geometry/kernel/instance.js';
import type { Face, FaceBound } from '../../model/topology-elements.js';
import { faceDomain } from './face-domain.js';

/** The bounds of a face that lie outside its outer loop or inside a hole, by more than `epsilon` or merely touching. */
export function misplacedBounds(face: Face, epsilon: number): FaceBound[] {
  const { bounds } = face;
  if (bounds.filter(({ loop }) => loop.edges.length > 0).length < 2) return [];
  return takeList(kernel.misplacedBounds(faceDomain(face).address, epsilon)).map((index) => bounds[index]);
}
