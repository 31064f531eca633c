import type { Frame } from '../geometry/frame.js';
import type { Vec3 } from '../geometry/vector.js';
import type { CurveElement, ModelEntity, SurfaceElement } from './geometry-elements.js';

/** The stretch of a curve that is swept along, in the parameters of its geometry. */
export interface Directrix {
  readonly curve: CurveElement;
  readonly from: number;
  readonly to: number;
}

/** `area` is a `curve_bounded_surface`, which should be plane. */
export type Sweep =
  | { readonly form: 'extrusion'; readonly area: SurfaceElement; readonly direction: Vec3; readonly depth: number }
  | { readonly form: 'revolution'; readonly area: SurfaceElement; readonly axis: Frame; readonly angle: number }
  | {
      readonly form: 'surface curve';
      readonly area: SurfaceElement;
      readonly directrix: Directrix;
      readonly referenceSurface: SurfaceElement;
    }
  | { readonly form: 'disk'; readonly directrix: Directrix; readonly radius: number; readonly innerRadius: number };

/** A solid of ISO 10303-523. It has no faces, so it is none of `Part.solids`. */
export interface SweptSolid extends ModelEntity {
  readonly kind: 'other';
  readonly type: string;
  readonly sweep: Sweep;
}
