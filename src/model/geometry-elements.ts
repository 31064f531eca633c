import type { Curve } from '../geometry/curve.js';
import type { Frame } from '../geometry/frame.js';
import type { Surface, Uv } from '../geometry/surface.js';
import type { Vec3 } from '../geometry/vector.js';

/**
 * An entity of the model, in mm and radians. There is one object per entity in a part, so identity is `===`.
 * A broken entity still has its object: the properties that depend on what is broken throw `Undecidable` when read.
 */
export interface ModelEntity {
  /** Its number in the file. */
  readonly id: number;
  /** The number of the first representation of the part that reaches it. */
  readonly representation: number;
}

export interface PointElement extends ModelEntity {
  readonly kind: 'point';
  /** `cartesian_point`, `point_on_curve` and so on. */
  readonly type: string;
  readonly point: Vec3;
}

export interface DirectionElement extends ModelEntity {
  readonly kind: 'direction';
  /** Of unit length. */
  readonly direction: Vec3;
}

export interface PlacementElement extends ModelEntity {
  readonly kind: 'placement';
  readonly type: 'axis1_placement' | 'axis2_placement_3d';
  readonly frame: Frame;
  /** Used by an `item_defined_transformation`, or as a mapping's target or origin. */
  readonly positionsComponent: boolean;
}

/** One parameter direction of a B-spline exactly as the file gives it (or implies it), however malformed. */
export interface WrittenKnots {
  readonly degree: number;
  readonly controlPointCount: number;
  readonly knots: readonly number[];
  readonly multiplicities: readonly number[];
}

export type TransitionCode =
  'discontinuous' | 'continuous' | 'cont_same_gradient' | 'cont_same_gradient_same_curvature';

export interface CurveSegment {
  readonly curve: CurveElement;
  readonly sameSense: boolean;
  readonly transition: TransitionCode;
}

export interface CurveElement extends ModelEntity {
  readonly kind: 'curve';
  /** The most specific entity type in lower case, `rational_b_spline_curve` aside: `b_spline_curve_with_knots`. */
  readonly type: string;
  readonly geometry: Curve;
  /** For every kind of `b_spline_curve`, and nothing else. */
  readonly knots: WrittenKnots | undefined;
  /** For every kind of `composite_curve`, and nothing else. */
  readonly segments: readonly CurveSegment[] | undefined;
  /** The 3D curve that a trim, an offset or a replica is made from. */
  readonly basis: CurveElement | undefined;
  /** A parameter of `geometry` as the file counts it: degrees on a circle, multiples of the vector on a line. */
  fileParameter(t: number): number;
}

export interface SurfacePatch {
  readonly surface: SurfaceElement;
  readonly uSense: boolean;
  readonly vSense: boolean;
  readonly uTransition: TransitionCode;
  readonly vTransition: TransitionCode;
}

export interface SurfaceBoundaries {
  /** Closed curves on the basis surface, which lies to their left. */
  readonly curves: readonly { readonly curve: CurveElement; readonly outer: boolean }[];
  readonly implicitOuter: boolean;
}

export interface SurfaceElement extends ModelEntity {
  readonly kind: 'surface';
  /** As `CurveElement.type`. */
  readonly type: string;
  /** Of a `curve_bounded_surface`, the whole basis surface. */
  readonly geometry: Surface;
  /** For every kind of `b_spline_surface`, and nothing else. `ragged`: the rows of control points differ in length. */
  readonly knots: { readonly u: WrittenKnots; readonly v: WrittenKnots; readonly ragged: boolean } | undefined;
  /** For a `rectangular_composite_surface`: `patches[i][j]`, i along u. */
  readonly patches: readonly (readonly SurfacePatch[])[] | undefined;
  /** For a `curve_bounded_surface`. */
  readonly boundaries: SurfaceBoundaries | undefined;
  /** The surface that a trim, an offset or a replica is made from. */
  readonly basis: SurfaceElement | undefined;
  /** The curve that an extrusion or a revolution sweeps. */
  readonly profile: CurveElement | undefined;
  /** As `CurveElement.fileParameter`. */
  fileParameters(u: number, v: number): Uv;
}

export interface BasicGeometry {
  readonly points: readonly PointElement[];
  readonly directions: readonly DirectionElement[];
  readonly placements: readonly PlacementElement[];
}
