import { Undecidable } from '../../errors.js';
import { attempt, BrokenEntity, type OrBroken, unlessBroken } from '../broken.js';
import type { Entities } from '../entities.js';
import type { ModelNotice } from '../notice.js';
import type { Units } from '../units.js';
import { FileCurve } from './file-curve.js';
import { FileSurface } from './file-surface.js';
import type { ReadCurve, ReadSurface, Scope } from './scope.js';

/** What the scopes of one part have in common. */
export class PartGeometry {
  readonly notices: ModelNotice[] = [];
  readonly curves = new Map<number, ReadCurve>();
  readonly parameterCurves = new Map<number, ReadCurve>();
  readonly surfaces = new Map<number, ReadSurface>();
  /** The entities now being read, each for the sake of the one before. */
  readonly chain: number[] = [];
  private readonly noted = new Set<number>();

  constructor(
    readonly entities: Entities,
    private readonly file: string | undefined,
  ) {}

  note(broken: BrokenEntity): void {
    if (this.noted.has(broken.id)) return;
    this.noted.add(broken.id);
    this.notices.push({ ...this.entities.noticeOf(broken), ...(this.file !== undefined && { file: this.file }) });
  }
}

export class RepresentationScope implements Scope {
  readonly entities: Entities;
  readonly parameterSpace: Scope;
  private readonly curves: Map<number, ReadCurve>;

  constructor(
    private readonly part: PartGeometry,
    readonly representation: number,
    readonly units: Units,
    inParameterSpace: boolean = false,
  ) {
    this.entities = part.entities;
    this.curves = inParameterSpace ? part.parameterCurves : part.curves;
    this.parameterSpace = inParameterSpace
      ? this
      : new RepresentationScope(part, representation, { ...units, length: 1 }, true);
  }

  curve(written: number): ReadCurve {
    const { entities } = this;
    const inner = entities.is(written, 'surface_curve')
      ? unlessBroken(() => entities.read(written, 'surface_curve').reference(1))
      : undefined;
    const id = inner ?? written;
    let curve = this.curves.get(id);
    if (!curve) this.curves.set(id, (curve = new FileCurve(id, this)));
    return curve;
  }

  surface(id: number): ReadSurface {
    let surface = this.part.surfaces.get(id);
    if (!surface) this.part.surfaces.set(id, (surface = new FileSurface(id, this)));
    return surface;
  }

  attempt<T>(read: () => T): OrBroken<T> {
    const result = attempt(read);
    if (result instanceof BrokenEntity) this.part.note(result);
    return result;
  }

  nested<T>(id: number, type: string, read: () => T): T {
    const { chain } = this.part;
    const limit = this.entities.limits.maxReferenceDepth;
    if (chain.includes(id)) throw new BrokenEntity(id, type, 'is defined in terms of itself');
    if (chain.length >= limit)
      throw new BrokenEntity(id, type, `lies deeper than the limit of ${limit} references (maxReferenceDepth)`);
    chain.push(id);
    try {
      return read();
    } catch (error) {
      // The geometry knows no entities, so what it refuses gets its number here.
      if (error instanceof Undecidable && !(error instanceof BrokenEntity)) {
        throw new BrokenEntity(id, type, `cannot be evaluated: ${error.message}`);
      }
      throw error;
    } finally {
      chain.pop();
    }
  }
}
