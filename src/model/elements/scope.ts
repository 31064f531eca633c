import type { Curve } from '../../geometry/curve.js';
import type { Surface } from '../../geometry/surface.js';
import type { OrBroken } from '../broken.js';
import type { Entities } from '../entities.js';
import type { CurveElement, SurfaceElement } from '../geometry-elements.js';
import type { Units } from '../units.js';
import type { ParameterMap } from './parameter-map.js';

/** Composites that use one another several times over can describe far more pieces than the file has entities. */
export const MOST_PIECES = 200_000;

export interface BuiltCurve {
  readonly geometry: Curve;
  readonly parameter: ParameterMap;
  /** How many simple curves it is made of, counting repeats. */
  readonly pieces: number;
}

export interface BuiltSurface {
  readonly geometry: Surface;
  readonly u: ParameterMap;
  readonly v: ParameterMap;
  /** As `BuiltCurve.pieces`. */
  readonly pieces: number;
}

export interface ReadCurve extends CurveElement {
  readonly built: BuiltCurve;
}

export interface ReadSurface extends SurfaceElement {
  readonly built: BuiltSurface;
}

/** What an element needs to read the rest of itself later: the file, the units, and the other elements of its part. */
export interface Scope {
  readonly entities: Entities;
  readonly representation: number;
  readonly units: Units;
  /** For the curves within a pcurve, whose numbers are parameters and not lengths. */
  readonly parameterSpace: Scope;
  /** Of a `surface_curve`, the element of its `curve_3d`. */
  curve(id: number): ReadCurve;
  surface(id: number): ReadSurface;
  /** Gives what is broken as a value, and notes it for the report. */
  attempt<T>(read: () => T): OrBroken<T>;
  /** Reads an entity that may be defined on others, refusing a cycle or too long a chain. */
  nested<T>(id: number, type: string, read: () => T): T;
}
