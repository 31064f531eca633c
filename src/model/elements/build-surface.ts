import type { Frame } from '../../geometry/frame.js';
import type { Surface } from '../../geometry/surface.js';
import { CompositeSurface } from '../../geometry/surfaces/composite-surface.js';
import { Cone, Cylinder } from '../../geometry/surfaces/cone.js';
import { Extrusion } from '../../geometry/surfaces/extrusion.js';
import { OffsetSurface } from '../../geometry/surfaces/offset-surface.js';
import { Plane } from '../../geometry/surfaces/plane.js';
import { Revolution } from '../../geometry/surfaces/revolution.js';
import { Sphere, Torus } from '../../geometry/surfaces/torus.js';
import { TransformedSurface } from '../../geometry/surfaces/transformed-surface.js';
import { TrimmedSurface } from '../../geometry/surfaces/trimmed-surface.js';
import type { Instance } from '../instance.js';
import { readFrame, readOperator, readVector } from '../placements.js';
import type { Units } from '../units.js';
import { proportional, SAME_PARAMETER, trimmedMap } from './parameter-map.js';
import { type BuiltSurface, MOST_PIECES, type Scope } from './scope.js';
import { readSplineSurface } from './splines.js';

function simple(geometry: Surface, uPace: number, vPace: number): BuiltSurface {
  return { geometry, u: proportional(uPace), v: proportional(vPace), pieces: 1 };
}

export function planeAt(frame: Frame, { length }: Units): BuiltSurface {
  return simple(new Plane(frame), length, length);
}

function buildElementary({ entities, units }: Scope, surface: Instance): BuiltSurface {
  const { length, angle } = units;
  const frame = readFrame(entities, surface.reference(1), length);
  switch (surface.type) {
    case 'plane':
      return planeAt(frame, units);
    case 'cylindrical_surface':
      return simple(new Cylinder(frame, surface.positive(2) * length), angle, length);
    case 'conical_surface': {
      const semiAngle = surface.number(3) * angle;
      if (Math.abs(semiAngle) >= Math.PI / 2) throw surface.broken('has a semi-angle of 90 degrees or more');
      return simple(new Cone(frame, surface.number(2) * length, semiAngle), angle, length);
    }
    case 'spherical_surface':
      return simple(new Sphere(frame, surface.positive(2) * length), angle, angle);
    default: {
      const sheet = surface.type !== 'degenerate_toroidal_surface' ? 'whole' : surface.flag(4) ? 'outer' : 'inner';
      return simple(new Torus(frame, surface.number(2) * length, surface.positive(3) * length, sheet), angle, angle);
    }
  }
}

function buildSwept(scope: Scope, surface: Instance): BuiltSurface {
  const { entities, units } = scope;
  const { geometry: profile, parameter, pieces } = scope.curve(surface.reference(1)).built;
  if (surface.type === 'surface_of_revolution') {
    const { origin, z } = readFrame(entities, surface.reference(2), units.length);
    return { geometry: new Revolution(profile, origin, z), u: proportional(units.angle), v: parameter, pieces };
  }
  const { direction, magnitude } = readVector(entities, surface.reference(2), units.length);
  return { geometry: new Extrusion(profile, direction), u: parameter, v: proportional(magnitude), pieces };
}

function buildTrimmed(scope: Scope, surface: Instance): BuiltSurface {
  const { geometry: basis, u, v, pieces } = scope.surface(surface.reference(1)).built;
  const geometry = new TrimmedSurface(
    basis,
    { first: u.fromFile(surface.number(2)), second: u.fromFile(surface.number(3)), sense: surface.flag(6) },
    { first: v.fromFile(surface.number(4)), second: v.fromFile(surface.number(5)), sense: surface.flag(7) },
  );
  return { geometry, u: trimmedMap(u, geometry.trims.u), v: trimmedMap(v, geometry.trims.v), pieces };
}

function buildComposite(scope: Scope, surface: Instance): BuiltSurface {
  const patches = surface.referenceRows(1).map((row) =>
    row.map((id) => {
      const patch = scope.entities.read(id, 'surface_patch');
      const { geometry, pieces } = scope.surface(patch.reference(0)).built;
      return { surface: geometry, uSense: patch.flag(3), vSense: patch.flag(4), pieces };
    }),
  );
  const pieces = patches.flat().reduce((sum, patch) => sum + patch.pieces, 0);
  if (pieces > MOST_PIECES) throw surface.broken(`is made of more than ${MOST_PIECES} pieces`);
  return { geometry: new CompositeSurface(patches), u: SAME_PARAMETER, v: SAME_PARAMETER, pieces };
}

/** An offset is evaluated from differences of its basis, so each offset of an offset multiplies the work. */
const OFFSET_COST = 50;

function buildOnBasis(scope: Scope, surface: Instance): BuiltSurface {
  const { length } = scope.units;
  const basis = scope.surface(surface.reference(1)).built;
  if (surface.type === 'curve_bounded_surface') return basis;
  if (surface.type === 'surface_replica') {
    return {
      ...basis,
      geometry: new TransformedSurface(basis.geometry, readOperator(scope.entities, surface.reference(2), length)),
    };
  }
  const pieces = basis.pieces * OFFSET_COST;
  if (pieces > MOST_PIECES) throw surface.broken('is an offset of too many offsets');
  return { ...basis, pieces, geometry: new OffsetSurface(basis.geometry, surface.number(2) * length) };
}

export function buildSurface(scope: Scope, surface: Instance): BuiltSurface {
  switch (surface.type) {
    case 'plane':
    case 'cylindrical_surface':
    case 'conical_surface':
    case 'spherical_surface':
    case 'toroidal_surface':
    case 'degenerate_toroidal_surface':
      return buildElementary(scope, surface);
    case 'surface_of_linear_extrusion':
    case 'surface_of_revolution':
      return buildSwept(scope, surface);
    case 'rectangular_trimmed_surface':
      return buildTrimmed(scope, surface);
    case 'rectangular_composite_surface':
      return buildComposite(scope, surface);
    case 'curve_bounded_surface':
    case 'offset_surface':
    case 'surface_replica':
      return buildOnBasis(scope, surface);
  }
  if (scope.entities.is(surface.id, 'b_spline_surface')) return simple(readSplineSurface(scope, surface), 1, 1);
  throw surface.broken('is of a type that is not supported');
}
