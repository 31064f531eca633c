import type { Surface, Uv } from '../../geometry/surface.js';
import { intact, type OrBroken, unlessBroken } from '../broken.js';
import type { CurveElement, SurfaceBoundaries, SurfaceElement, SurfacePatch } from '../geometry-elements.js';
import type { Instance } from '../instance.js';
import { buildSurface } from './build-surface.js';
import { type SurfaceKnots, surfaceKnots } from './knots.js';
import type { BuiltSurface, ReadSurface, Scope } from './scope.js';
import { readTransition } from './transition.js';

const MADE_FROM_BASIS = ['rectangular_trimmed_surface', 'curve_bounded_surface', 'offset_surface', 'surface_replica'];

/** A surface of the file. Nothing of it is decoded until it is asked for. */
export class FileSurface implements ReadSurface {
  readonly kind = 'surface';
  private writtenKnots: OrBroken<SurfaceKnots> | undefined = undefined;

  /** `result` is given for a surface that a face implies, or lacks, and that is no entity of its own. */
  constructor(
    readonly id: number,
    private readonly scope: Scope,
    private result: OrBroken<BuiltSurface> | undefined = undefined,
    readonly type: string = scope.entities.subtypeOf(id, 'surface') ?? 'surface',
  ) {}

  get representation(): number {
    return this.scope.representation;
  }

  get built(): BuiltSurface {
    const { id, scope } = this;
    return intact(
      (this.result ??= scope.attempt(() => scope.nested(id, 'surface', () => buildSurface(scope, this.read())))),
    );
  }

  get geometry(): Surface {
    return this.built.geometry;
  }

  get knots(): SurfaceKnots | undefined {
    if (!this.is('b_spline_surface')) return undefined;
    return intact((this.writtenKnots ??= this.scope.attempt(() => this.readKnots())));
  }

  get patches(): SurfacePatch[][] | undefined {
    if (!this.is('rectangular_composite_surface')) return undefined;
    const { scope } = this;
    const readPatch = (id: number): SurfacePatch => {
      const patch = scope.entities.read(id, 'surface_patch');
      return {
        surface: scope.surface(patch.reference(0)),
        uTransition: readTransition(patch, 1),
        vTransition: readTransition(patch, 2),
        uSense: patch.flag(3),
        vSense: patch.flag(4),
      };
    };
    return this.property((surface) => surface.referenceRows(1).map((row) => row.map(readPatch)));
  }

  get boundaries(): SurfaceBoundaries | undefined {
    if (!this.is('curve_bounded_surface')) return undefined;
    const { scope } = this;
    return this.property((surface) => ({
      curves: surface
        .references(2)
        .map((id) => ({ curve: scope.curve(id), outer: scope.entities.is(id, 'outer_boundary_curve') })),
      implicitOuter: surface.flag(3),
    }));
  }

  get basis(): SurfaceElement | undefined {
    if (!MADE_FROM_BASIS.includes(this.type)) return undefined;
    return this.property((surface) => this.scope.surface(surface.reference(1)));
  }

  get profile(): CurveElement | undefined {
    if (!this.scope.entities.is(this.id, 'swept_surface')) return undefined;
    return this.property((surface) => this.scope.curve(surface.reference(1)));
  }

  fileParameters(u: number, v: number): Uv {
    return { u: this.built.u.toFile(u), v: this.built.v.toFile(v) };
  }

  /** What is missing or unknown might have been anything, so asking throws. */
  private is(type: string): boolean {
    if (this.type === 'surface') intact(this.built);
    return this.scope.entities.is(this.id, type);
  }

  /** As for a curve, the geometry is built while the spline is decoded. */
  private readKnots(): SurfaceKnots {
    const instance = this.read();
    this.result ??= unlessBroken(() => buildSurface(this.scope, instance));
    return surfaceKnots(instance);
  }

  private property<T>(read: (surface: Instance) => T): T {
    return intact(this.scope.attempt(() => read(this.read())));
  }

  private read(): Instance {
    return this.scope.entities.read(this.id, 'surface');
  }
}
