import { intact, type OrBroken } from '../broken.js';
import type { CurveElement } from '../geometry-elements.js';
import type { Instance } from '../instance.js';
import { readDirection, readFrame } from '../placements.js';
import type { Directrix, Sweep, SweptSolid } from '../swept-solid.js';
import type { Scope } from './scope.js';

function readDirectrix(scope: Scope, solid: Instance, curveAt: number, startAt: number): Directrix {
  const curve = scope.curve(solid.reference(curveAt));
  const { geometry, parameter } = curve.built;
  const from = solid.has(startAt) ? parameter.fromFile(solid.number(startAt)) : geometry.range.start;
  const to = solid.has(startAt + 1) ? parameter.fromFile(solid.number(startAt + 1)) : geometry.range.end;
  if (!Number.isFinite(to - from)) throw solid.broken('sweeps along a curve without ends');
  return { curve, from, to };
}

function readSweep(scope: Scope, solid: Instance): Sweep {
  const { entities, units } = scope;
  if (solid.type === 'swept_disk_solid') {
    const innerRadius = solid.has(3) ? solid.number(3) * units.length : 0;
    return {
      form: 'disk',
      directrix: readDirectrix(scope, solid, 1, 4),
      radius: solid.number(2) * units.length,
      innerRadius,
    };
  }
  const area = scope.surface(solid.reference(1));
  switch (solid.type) {
    case 'extruded_area_solid':
      return {
        form: 'extrusion',
        area,
        direction: readDirection(entities, solid.reference(2)),
        depth: solid.number(3) * units.length,
      };
    case 'revolved_area_solid':
      return {
        form: 'revolution',
        area,
        axis: readFrame(entities, solid.reference(2), units.length),
        angle: solid.number(3) * units.angle,
      };
    case 'surface_curve_swept_area_solid':
    case 'ruled_surface_swept_area_solid':
      return {
        form: 'surface curve',
        area,
        directrix: readDirectrix(scope, solid, 2, 3),
        referenceSurface: scope.surface(solid.reference(5)),
      };
    default:
      throw solid.broken('is of a type that is not supported');
  }
}

export class FileSweptSolid implements SweptSolid {
  readonly kind = 'other';
  readonly representation: number;
  readonly type: string;
  /** Or why it cannot be read. */
  readonly definition: OrBroken<Sweep>;

  constructor(
    readonly id: number,
    scope: Scope,
  ) {
    const root = scope.entities.is(id, 'swept_disk_solid') ? 'swept_disk_solid' : 'swept_area_solid';
    this.representation = scope.representation;
    this.type = scope.entities.subtypeOf(id, root) ?? root;
    this.definition = scope.attempt(() => readSweep(scope, scope.entities.read(id, root)));
  }

  get sweep(): Sweep {
    return intact(this.definition);
  }
}

export function directrixOf(sweep: Sweep): CurveElement | undefined {
  return 'directrix' in sweep ? sweep.directrix.curve : undefined;
}
