import type { Curve } from '../../geometry/curve.js';
import { intact, type OrBroken, unlessBroken } from '../broken.js';
import type { CurveElement, CurveSegment, WrittenKnots } from '../geometry-elements.js';
import type { Instance } from '../instance.js';
import { buildCurve } from './build-curve.js';
import { curveKnots } from './knots.js';
import type { BuiltCurve, ReadCurve, Scope } from './scope.js';
import { readTransition } from './transition.js';

const MADE_FROM_BASIS = ['trimmed_curve', 'offset_curve_2d', 'offset_curve_3d', 'curve_replica'];

/** A curve of the file. Nothing of it is decoded until it is asked for. */
export class FileCurve implements ReadCurve {
  readonly kind = 'curve';
  private writtenKnots: OrBroken<WrittenKnots> | undefined = undefined;

  /** `result` is given for the side of a `poly_loop`, which is no entity of its own. */
  constructor(
    readonly id: number,
    private readonly scope: Scope,
    private result: OrBroken<BuiltCurve> | undefined = undefined,
    readonly type: string = scope.entities.subtypeOf(id, 'curve') ?? 'curve',
  ) {}

  get representation(): number {
    return this.scope.representation;
  }

  get built(): BuiltCurve {
    const { id, scope } = this;
    return intact(
      (this.result ??= scope.attempt(() => scope.nested(id, 'curve', () => buildCurve(scope, this.read())))),
    );
  }

  get geometry(): Curve {
    return this.built.geometry;
  }

  get knots(): WrittenKnots | undefined {
    if (!this.mayBe('b_spline_curve')) return undefined;
    return intact((this.writtenKnots ??= this.scope.attempt(() => this.readKnots())));
  }

  get segments(): CurveSegment[] | undefined {
    if (!this.mayBe('composite_curve')) return undefined;
    const { scope } = this;
    const readSegment = (id: number): CurveSegment => {
      const segment = scope.entities.read(id, 'composite_curve_segment');
      return {
        curve: scope.curve(segment.reference(2)),
        sameSense: segment.flag(1),
        transition: readTransition(segment, 0),
      };
    };
    return intact(scope.attempt(() => this.readKnown().references(1).map(readSegment)));
  }

  get basis(): CurveElement | undefined {
    if (!MADE_FROM_BASIS.includes(this.type)) return undefined;
    return intact(this.scope.attempt(() => this.scope.curve(this.read().reference(1))));
  }

  fileParameter(t: number): number {
    return this.built.parameter.toFile(t);
  }

  /** What is missing or unknown might have been anything. */
  private mayBe(type: string): boolean {
    return this.type === 'curve' || this.scope.entities.is(this.id, type);
  }

  private read(): Instance {
    return this.scope.entities.read(this.id, 'curve');
  }

  /** A spline is slow to decode, and in space its geometry will be wanted too. What is wrong with that is told then. */
  private readKnots(): WrittenKnots {
    const { scope } = this;
    const instance = this.readKnown();
    if (scope !== scope.parameterSpace) this.result ??= unlessBroken(() => buildCurve(scope, instance));
    return curveKnots(instance);
  }

  private readKnown(): Instance {
    const instance = this.read();
    if (instance.type === 'curve') throw instance.broken('has no geometry');
    return instance;
  }
}
