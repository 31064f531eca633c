import { pointOnCurve } from '../geometry/curve.js';
import { pointOnSurface, type Direction, type Uv } from '../geometry/surface.js';
import type { Vec3 } from '../geometry/vector.js';
import type { CurveElement, SurfaceElement } from '../model/geometry-elements.js';
import type { Edge, Face } from '../model/topology-elements.js';

export type SurfaceSide = 'u_parameter_min' | 'u_parameter_max' | 'v_parameter_min' | 'v_parameter_max';

/**
 * How ISO 10303-59 points into an element; `type` is the entity to write. Parameters are the file's own, and indices
 * count from 1. An `entity` is the element itself, and a `place` has no form in Part 59.
 */
export type Locator =
  | { readonly type: 'entity' | 'place' }
  | { readonly type: 'point_on_edge_curve' | 'point_on_curve'; readonly t: number }
  | { readonly type: 'point_on_face_surface' | 'point_on_surface'; readonly u: number; readonly v: number }
  | {
      readonly type: 'b_spline_curve_knot_locator' | 'b_spline_curve_segment' | 'composite_curve_transition_locator';
      readonly index: number;
    }
  | {
      readonly type: 'b_spline_surface_knot_locator' | 'b_spline_surface_strip';
      readonly index: number;
      readonly direction: Direction;
    }
  | { readonly type: 'b_spline_surface_patch'; readonly uIndex: number; readonly vIndex: number }
  | {
      readonly type: 'rectangular_composite_surface_transition_locator';
      readonly direction: Direction;
      readonly uIndex: number;
      readonly vIndex: number;
    }
  | { readonly type: 'boundary_curve_of_b_spline_or_rectangular_composite_surface'; readonly side: SurfaceSide }
  | { readonly type: 'trimmed_curve'; readonly from: number; readonly to: number }
  | { readonly type: 'subedge'; readonly start: Vec3; readonly end: Vec3 };

/** A place on an entity. Plain data, so that it can pass between threads. */
export interface Location {
  readonly element: number;
  /** Where to look, in mm in the part's frame. Absent if broken geometry hides it. */
  readonly point: Vec3 | undefined;
  readonly locator: Locator;
}

export function atEntity(element: { readonly id: number }, point: Vec3 | undefined): Location {
  return { element: element.id, point, locator: { type: 'entity' } };
}

export function onEdge(edge: Edge, t: number): Location {
  const locator: Locator = edge.implied
    ? { type: 'place' }
    : { type: 'point_on_edge_curve', t: edge.curve.fileParameter(t) };
  return { element: edge.id, point: pointOnCurve(edge.curve.geometry, t), locator };
}

export function onCurve(curve: CurveElement, t: number): Location {
  const locator: Locator = { type: 'point_on_curve', t: curve.fileParameter(t) };
  return { element: curve.id, point: pointOnCurve(curve.geometry, t), locator };
}

export function onFace(face: Face, { u, v }: Uv): Location {
  const planeIsImplied = face.surface.id === face.id;
  const locator: Locator = planeIsImplied
    ? { type: 'place' }
    : { type: 'point_on_face_surface', ...face.surface.fileParameters(u, v) };
  return { element: face.id, point: pointOnSurface(face.surface.geometry, u, v), locator };
}

export function onSurface(surface: SurfaceElement, { u, v }: Uv): Location {
  const locator: Locator = { type: 'point_on_surface', ...surface.fileParameters(u, v) };
  return { element: surface.id, point: pointOnSurface(surface.geometry, u, v), locator };
}
