import { Undecidable } from '../../errors.js';
import { pieceOf } from '../../geometry/arcs/arc-piece.js';
import type { Approach } from '../../geometry/arcs/closest-approach.js';
import { selfContacts } from '../../geometry/arcs/self-contact.js';
import { wholeArc, type Arc } from '../../geometry/curve.js';
import type { CurveElement } from '../../model/geometry-elements.js';
import type { Part } from '../../model/part.js';
import type { Edge } from '../../model/topology-elements.js';
import { cached } from '../cache.js';
import { edgeArc } from '../edge-arc.js';
import { contactSteps, type ContactTolerance } from './loop-contacts.js';

const SIMPLE_TYPES = new Set(['line', 'circle', 'ellipse', 'parabola', 'hyperbola']);

/** A line or a conic, perhaps trimmed or copied; or the offset of a line. */
function isSimple({ type, basis }: CurveElement): boolean {
  if (!basis) return SIMPLE_TYPES.has(type);
  return type === 'offset_curve_3d' ? basis.type === 'line' : isSimple(basis);
}

/** The closest points of a curve that are within reach, but `factor` reaches apart along it. */
export function contactWithinCurve(
  element: CurveElement,
  { reach, accuracy }: ContactTolerance,
  factor: number,
  part: Part,
): Approach | undefined {
  const curve = element.geometry;
  if (isSimple(element)) return undefined;
  const arc = wholeArc(curve) ?? occupiedArc(element, part);
  const piece = pieceOf(arc);
  const strand = { piece, startNode: 0, endNode: piece.capsule.chord <= reach ? 0 : 1 };
  const steps = contactSteps(element.knots?.knots.length ?? 1);
  return selfContacts([strand], reach * factor, { reach, accuracy, steps }).at(0);
}

const edgesByCurve = cached((part: Part): Map<CurveElement, Edge[]> => {
  const edges = new Map<CurveElement, Edge[]>();
  for (const edge of part.edges) if (!edges.get(edge.curve)?.push(edge)) edges.set(edge.curve, [edge]);
  return edges;
});

/** The stretch of an unbounded curve that its edges lie on. */
function occupiedArc(element: CurveElement, part: Part): Arc {
  const arcs = edgesByCurve(part).get(element)?.map(edgeArc);
  if (!arcs) throw new Undecidable('it is unbounded, and no edge limits it');
  return arcs.reduce<Arc>(
    (a, b) => ({ curve: a.curve, from: Math.min(a.from, b.from), to: Math.max(a.to, b.to) }),
    arcs[0],
  );
}
