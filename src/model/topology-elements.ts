import type { Curve } from '../geometry/curve.js';
import type { Vec3 } from '../geometry/vector.js';
import type { CurveElement, ModelEntity, SurfaceElement } from './geometry-elements.js';

export interface Vertex extends ModelEntity {
  readonly kind: 'vertex';
  /** Stands for a point of a `poly_loop`, and is no `vertex_point` of the file. Equal points share one vertex. */
  readonly implied: boolean;
  readonly point: Vec3;
  /** The number of its `vertex_geometry`, if that can be read. */
  readonly writtenPoint: number | undefined;
}

export interface Pcurve {
  readonly id: number;
  readonly surface: SurfaceElement;
  /** Its image in space, a `CurveOnSurface`. */
  readonly image: Curve;
}

export interface Edge extends ModelEntity {
  readonly kind: 'edge';
  /** A straight side of a `poly_loop`, shared by the loops that have it. Its id is that of the first such loop. */
  readonly implied: boolean;
  readonly start: Vertex;
  readonly end: Vertex;
  readonly sameSense: boolean;
  /** The 3D curve: of a `surface_curve`, its `curve_3d`. */
  readonly curve: CurveElement;
  /** The number of its `edge_geometry`, if it has one that can be read. */
  readonly writtenCurve: number | undefined;
  readonly pcurves: readonly Pcurve[];
}

export interface OrientedEdge {
  readonly id: number;
  readonly edge: Edge;
  readonly orientation: boolean;
}

export interface Loop extends ModelEntity {
  readonly kind: 'loop';
  /** A loop that is missing or of an unknown type counts as an `edge_loop` whose edges cannot be read. */
  readonly type: 'edge_loop' | 'vertex_loop' | 'poly_loop';
  /** In the order written; none in a `vertex_loop`. */
  readonly edges: readonly OrientedEdge[];
  /** Of a `vertex_loop`. */
  readonly vertex: Vertex | undefined;
}

export interface FaceBound {
  readonly id: number;
  readonly loop: Loop;
  readonly orientation: boolean;
  /** Written as a `face_outer_bound`. */
  readonly outer: boolean;
}

export interface Face extends ModelEntity {
  readonly kind: 'face';
  readonly bounds: readonly FaceBound[];
  /** A plain `face` of poly loops gets the plane of its points, under the face's own id. */
  readonly surface: SurfaceElement;
  readonly sameSense: boolean;
}

export interface OrientedFace {
  readonly face: Face;
  /** False under a reversing `oriented_face`. */
  readonly orientation: boolean;
}

/** Any `connected_face_set`. */
export interface Shell extends ModelEntity {
  readonly kind: 'shell';
  readonly type: 'closed_shell' | 'open_shell' | 'connected_face_set';
  readonly faces: readonly OrientedFace[];
}

export interface Void {
  /** The number of the `oriented_closed_shell`. */
  readonly id: number;
  readonly shell: Shell;
  readonly orientation: boolean;
}

/** A `manifold_solid_brep` or one of its subtypes. */
export interface Solid extends ModelEntity {
  readonly kind: 'solid';
  /** Written as a `brep_with_voids`. */
  readonly hasVoids: boolean;
  readonly outer: Shell;
  readonly voids: readonly Void[];
}
