import { pointOnCurve } from '../../geometry/curve.js';
import type { Frame } from '../../geometry/frame.js';
import { applySimilarity } from '../../geometry/similarity.js';
import { pointOnSurface } from '../../geometry/surface.js';
import type { Vec3 } from '../../geometry/vector.js';
import { intact, type OrBroken } from '../broken.js';
import type { DirectionElement, PlacementElement, PointElement } from '../geometry-elements.js';
import type { Instance } from '../instance.js';
import { readCartesianPoint, readDirection, readFrame, readOperator } from '../placements.js';
import type { Scope } from './scope.js';

function readDerivedPoint(scope: Scope, point: Instance): Vec3 {
  switch (point.type) {
    case 'point_on_curve': {
      const { geometry, parameter } = scope.curve(point.reference(1)).built;
      return pointOnCurve(geometry, parameter.fromFile(point.number(2)));
    }
    case 'point_on_surface': {
      const { geometry, u, v } = scope.surface(point.reference(1)).built;
      return pointOnSurface(geometry, u.fromFile(point.number(2)), v.fromFile(point.number(3)));
    }
    case 'point_replica':
      return applySimilarity(
        readOperator(scope.entities, point.reference(2), scope.units.length),
        readPoint(scope, point.reference(1)),
      );
    case 'evaluated_degenerate_pcurve':
      return readPoint(scope, point.reference(3));
    default:
      throw point.broken('is of a type that is not supported');
  }
}

/** Any kind of `point`, in mm. */
export function readPoint(scope: Scope, id: number): Vec3 {
  const { entities } = scope;
  if (entities.is(id, 'cartesian_point')) return readCartesianPoint(entities, id, scope.units.length);
  return scope.nested(id, 'point', () => readDerivedPoint(scope, entities.read(id, 'point')));
}

export class FilePoint implements PointElement {
  readonly kind = 'point';
  readonly representation: number;
  readonly type: string;
  private readonly value: OrBroken<Vec3>;

  constructor(
    readonly id: number,
    scope: Scope,
  ) {
    this.representation = scope.representation;
    this.type = scope.entities.subtypeOf(id, 'point') ?? 'point';
    this.value = scope.attempt(() => readPoint(scope, id));
  }

  get point(): Vec3 {
    return intact(this.value);
  }
}

export class FileDirection implements DirectionElement {
  readonly kind = 'direction';
  readonly representation: number;
  private readonly value: OrBroken<Vec3>;

  constructor(
    readonly id: number,
    scope: Scope,
  ) {
    this.representation = scope.representation;
    this.value = scope.attempt(() => readDirection(scope.entities, id));
  }

  get direction(): Vec3 {
    return intact(this.value);
  }
}

export class FilePlacement implements PlacementElement {
  readonly kind = 'placement';
  readonly representation: number;
  readonly type: PlacementElement['type'];
  private readonly value: OrBroken<Frame>;

  constructor(
    readonly id: number,
    scope: Scope,
    readonly positionsComponent: boolean,
  ) {
    this.representation = scope.representation;
    this.type = scope.entities.is(id, 'axis1_placement') ? 'axis1_placement' : 'axis2_placement_3d';
    this.value = scope.attempt(() => readFrame(scope.entities, id, scope.units.length));
  }

  get frame(): Frame {
    return intact(this.value);
  }
}
