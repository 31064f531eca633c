import type { Similarity } from '../geometry/frame.js';
import type { Entities } from './entities.js';
import type {
  BasicGeometry,
  CurveElement,
  DirectionElement,
  ModelEntity,
  PlacementElement,
  PointElement,
  SurfaceElement,
} from './geometry-elements.js';
import type { ModelNotice } from './notice.js';
import type { RepresentationInfo } from './representation.js';
import type { StatedValue } from './stated-value.js';
import type { SweptSolid } from './swept-solid.js';
import type { Edge, Face, Loop, Shell, Solid, Vertex } from './topology-elements.js';

/** An entity that is reported by its number alone, such as a swept solid or a stated volume. */
export interface OtherElement extends ModelEntity {
  readonly kind: 'other';
}

export type Element =
  | PointElement
  | DirectionElement
  | PlacementElement
  | CurveElement
  | SurfaceElement
  | Vertex
  | Edge
  | Loop
  | Face
  | Shell
  | Solid
  | OtherElement;

export type { BasicGeometry };

/** What a representation, or a geometric set in it, lists directly. */
export interface FreeGeometry extends BasicGeometry {
  readonly curves: readonly CurveElement[];
  readonly surfaces: readonly SurfaceElement[];
}

/**
 * A shape item that is missing or of a type that is not supported, or a broken element that hides what lies beneath it.
 * Every criterion lists it as not inspected.
 */
export interface UnreadItem extends OtherElement {
  readonly reason: string;
}

/**
 * The shape representations that share one frame, with all that they reach. Each list holds an entity once, in the
 * order in which the items lead to it, and leaves out implied vertices and edges. Reading a list never throws.
 */
export interface Part {
  readonly name: string;
  /** A `constructive_geometry_representation`: only the criteria on duplicates and overlaps look at it. */
  readonly datum: boolean;
  /** Points coincide within this distance: the context's uncertainty, but at least 1e-6 mm. */
  readonly epsilon: number;
  readonly representations: readonly RepresentationInfo[];
  readonly solids: readonly Solid[];
  readonly sweptSolids: readonly SweptSolid[];
  readonly shells: readonly Shell[];
  readonly faces: readonly Face[];
  readonly loops: readonly Loop[];
  readonly edges: readonly Edge[];
  readonly vertices: readonly Vertex[];
  /** The 3D curves of edges, of sets, of items and of swept solids. */
  readonly usedCurves: readonly CurveElement[];
  readonly usedSurfaces: readonly SurfaceElement[];
  /** The used ones and every 3D curve or surface beneath them: bases, segments, profiles, patches, boundaries. */
  readonly allCurves: readonly CurveElement[];
  readonly allSurfaces: readonly SurfaceElement[];
  readonly free: FreeGeometry;
  readonly unread: readonly UnreadItem[];
  /** The broken entities met so far. Geometry is read on first use, so look here after inspecting. */
  readonly notices: readonly ModelNotice[];
  /** The file itself, for rules about how the shape is written. */
  readonly entities: Entities;
  /** The validation properties of its product, its bodies and its components, read on demand. */
  statedProperties(): readonly StatedProperty[];
  /** The B-splines and composite curves in parameter space, read on demand. Their lengths are not in mm. */
  parameterSpaceCurves(): readonly CurveElement[];
  /** Every 3D point, direction and placement that the items reach, control points included, read on demand. */
  definingGeometry(): BasicGeometry;
}

/** A part, or some of its items, at one place in the shape that a property describes. */
export interface PlacedShape {
  /** The same object wherever the same part stands, for as long as the model lives. Keep measures under it. */
  readonly identity: object;
  /** The numbers of the items and all that they list. Undefined for the whole part. */
  readonly items: ReadonlySet<number> | undefined;
  readonly transform: Similarity;
  /** Another part than the one that states the property: each `load` then builds it afresh. */
  readonly isComponent: boolean;
  readonly load: () => Part;
}

/** A volume, area or centroid that the exporter states. Its id is that of the stating representation item. */
export interface StatedProperty extends OtherElement {
  /** @throws Undecidable if the item is broken. */
  readonly value: () => StatedValue;
  /** @throws Undecidable unless all of the shape is known. */
  readonly shape: () => readonly PlacedShape[];
  /** The whole product, if this is stated of the only body that has properties: Creo names one body and means all. */
  readonly wholeShape: (() => readonly PlacedShape[]) | undefined;
}
