import { Undecidable } from '../errors.js';
import { pointOnCurve } from '../geometry/curve.js';
import type { ParameterRange } from '../geometry/parameter-range.js';
import { pointOnSurface } from '../geometry/surface.js';
import type { Vec3 } from '../geometry/vector.js';
import { edgeArc } from '../measure/edge-arc.js';
import type { Element } from '../model/part.js';

function middleOf({ start, end }: ParameterRange): number {
  return Number.isFinite(end - start) ? (start + end) / 2 : 0;
}

function pointOf(element: Element | undefined): Vec3 | undefined {
  switch (element?.kind) {
    case 'point':
    case 'vertex':
      return element.point;
    case 'placement':
      return element.frame.origin;
    case 'curve':
      return pointOnCurve(element.geometry, middleOf(element.geometry.range));
    case 'surface':
      return pointOnSurface(element.geometry, middleOf(element.geometry.u), middleOf(element.geometry.v));
    case 'edge': {
      const { curve, from, to } = edgeArc(element);
      return pointOnCurve(curve, (from + to) / 2);
    }
    case 'loop':
      return pointOf(element.vertex ?? element.edges[0]?.edge);
    case 'face':
      return pointOf(element.bounds[0]?.loop ?? element.surface);
    case 'shell':
      return pointOf(element.faces[0]?.face);
    case 'solid':
      return pointOf(element.outer);
    default:
      return undefined;
  }
}

/** Some point of an element, to send a reader there. Nothing if it has none, or its geometry is broken. */
export function positionOf(element: Element): Vec3 | undefined {
  try {
    return pointOf(element);
  } catch (error) {
    if (error instanceof Undecidable) return undefined;
    throw error;
  }
}
