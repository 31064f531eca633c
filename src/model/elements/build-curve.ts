import { type Curve, pointOnCurve } from '../../geometry/curve.js';
import { polylineCurve } from '../../geometry/curves/b-spline-curve.js';
import { CompositeCurve } from '../../geometry/curves/composite-curve.js';
import { CurveOnSurface } from '../../geometry/curves/curve-on-surface.js';
import { Circle, Ellipse } from '../../geometry/curves/ellipse.js';
import { Line } from '../../geometry/curves/line.js';
import { OffsetCurve } from '../../geometry/curves/offset-curve.js';
import { Hyperbola, Parabola } from '../../geometry/curves/open-conics.js';
import { TransformedCurve } from '../../geometry/curves/transformed-curve.js';
import { TrimmedCurve } from '../../geometry/curves/trimmed-curve.js';
import { WORLD } from '../../geometry/frame.js';
import { norm, normalize, subtract, type Vec3 } from '../../geometry/vector.js';
import { Reference } from '../../step/value.js';
import { type Instance, LARGEST_NUMBER } from '../instance.js';
import { readCartesianPoint, readDirection, readFrame, readOperator, readVector } from '../placements.js';
import { chainedMap, type ParameterMap, proportional, SAME_PARAMETER, trimmedMap } from './parameter-map.js';
import { type BuiltCurve, MOST_PIECES, type Scope } from './scope.js';
import { readSplineCurve } from './splines.js';

/** A thread or a spring of more turns than this round its surface is a damaged number. */
const MOST_TURNS = 1e4;

function simple(geometry: Curve, parameter: ParameterMap = SAME_PARAMETER): BuiltCurve {
  return { geometry, parameter, pieces: 1 };
}

export function lineThrough(from: Vec3, to: Vec3): BuiltCurve {
  return simple(new Line(from, normalize(subtract(to, from))));
}

function buildLine({ entities, units }: Scope, line: Instance): BuiltCurve {
  const { direction, magnitude } = readVector(entities, line.reference(2), units.length);
  return simple(
    new Line(readCartesianPoint(entities, line.reference(1), units.length), direction),
    proportional(magnitude),
  );
}

function buildConic({ entities, units }: Scope, conic: Instance): BuiltCurve {
  const frame = readFrame(entities, conic.reference(1), units.length);
  const size = (at: number): number => conic.positive(at) * units.length;
  switch (conic.type) {
    case 'circle':
      // Some exporters put a circle of radius 0 at a pole.
      return simple(new Circle(frame, conic.number(2) === 0 ? 0 : size(2)), proportional(units.angle));
    case 'ellipse':
      return simple(new Ellipse(frame, size(2), size(3)), proportional(units.angle));
    case 'hyperbola':
      return simple(new Hyperbola(frame, size(2), size(3)));
    default:
      if (conic.number(2) === 0) throw conic.broken('has no focal distance');
      return simple(new Parabola(frame, conic.number(2) * units.length));
  }
}

/** A trim may be given both as a parameter and as a point; `master_representation` says which one counts. */
function readTrim({ entities, units }: Scope, trimmed: Instance, at: number, basis: BuiltCurve): number {
  const given = trimmed.list(at);
  const point = given.find((value) => value instanceof Reference);
  const parameter = given.find((value) => !(value instanceof Reference));
  if (point && (parameter === undefined || trimmed.enumeration(5) === 'cartesian')) {
    return basis.geometry.project(readCartesianPoint(entities, point.id, units.length));
  }
  const t = basis.parameter.fromFile(trimmed.asNumber(parameter ?? null, at));
  if (norm(pointOnCurve(basis.geometry, t)) <= LARGEST_NUMBER) return t;
  throw trimmed.broken('is trimmed too far out');
}

function buildTrimmed(scope: Scope, trimmed: Instance): BuiltCurve {
  const basis = scope.curve(trimmed.reference(1)).built;
  const [first, second] = [2, 3].map((at) => readTrim(scope, trimmed, at, basis));
  const geometry = new TrimmedCurve(basis.geometry, first, second, trimmed.flag(4));
  return { geometry, parameter: trimmedMap(basis.parameter, geometry.trim), pieces: basis.pieces };
}

function buildComposite(scope: Scope, composite: Instance): BuiltCurve {
  const segments = composite.references(1).map((id) => {
    const segment = scope.entities.read(id, 'composite_curve_segment');
    const { geometry, parameter, pieces } = scope.curve(segment.reference(2)).built;
    const ownWidth = parameter.toFile(geometry.range.end) - parameter.toFile(geometry.range.start);
    return {
      curve: geometry,
      sameSense: segment.flag(1),
      pieces,
      width: segment.has(3) ? segment.positive(3) : ownWidth,
    };
  });
  const pieces = segments.reduce((sum, segment) => sum + segment.pieces, 0);
  if (pieces > MOST_PIECES) throw composite.broken(`is made of more than ${MOST_PIECES} pieces`);
  const geometry = new CompositeCurve(segments);
  return {
    geometry,
    parameter: chainedMap(
      geometry.joints,
      segments.map(({ width }) => width),
    ),
    pieces,
  };
}

function windsTooOften({ planar, surface, scale }: CurveOnSurface): boolean {
  const { start, end } = planar.range;
  if (!Number.isFinite(end - start)) return false;
  const [u0, v0, , u1, v1] = planar.box(start, end);
  const turns = (width: number, period: number): number => (period > 0 ? width / period : 0);
  return (
    Math.max(turns((u1 - u0) * scale.u, surface.u.period), turns((v1 - v0) * scale.v, surface.v.period)) > MOST_TURNS
  );
}

function buildPcurve(scope: Scope, pcurve: Instance): BuiltCurve {
  const { geometry: surface, u, v } = scope.surface(pcurve.reference(1)).built;
  const [item] = scope.entities.read(pcurve.reference(2), 'representation').references(1);
  if (item === undefined) throw pcurve.broken('has no curve');
  if (u.pace === undefined || v.pace === undefined)
    throw pcurve.broken('lies on a swept composite curve, which is not supported');
  const planar = scope.parameterSpace.curve(item).built;
  const geometry = new CurveOnSurface(planar.geometry, surface, { u: u.pace, v: v.pace });
  if (windsTooOften(geometry)) throw pcurve.broken(`winds round its surface more than ${MOST_TURNS} times`);
  return { ...planar, geometry };
}

function buildOnBasis(scope: Scope, curve: Instance): BuiltCurve {
  const { entities, units } = scope;
  const basis = scope.curve(curve.reference(1)).built;
  if (curve.type === 'curve_replica') {
    return {
      ...basis,
      geometry: new TransformedCurve(basis.geometry, readOperator(entities, curve.reference(2), units.length)),
    };
  }
  const reference = curve.type === 'offset_curve_3d' ? readDirection(entities, curve.reference(4)) : WORLD.z;
  return { ...basis, geometry: new OffsetCurve(basis.geometry, curve.number(2) * units.length, reference) };
}

export function buildCurve(scope: Scope, curve: Instance): BuiltCurve {
  const { entities, units } = scope;
  switch (curve.type) {
    case 'line':
      return buildLine(scope, curve);
    case 'circle':
    case 'ellipse':
    case 'parabola':
    case 'hyperbola':
      return buildConic(scope, curve);
    case 'polyline':
      return simple(polylineCurve(curve.references(1).map((id) => readCartesianPoint(entities, id, units.length))));
    case 'trimmed_curve':
      return buildTrimmed(scope, curve);
    case 'offset_curve_2d':
    case 'offset_curve_3d':
    case 'curve_replica':
      return buildOnBasis(scope, curve);
  }
  if (entities.is(curve.id, 'b_spline_curve')) return simple(readSplineCurve(scope, curve));
  if (entities.is(curve.id, 'composite_curve')) return buildComposite(scope, curve);
  if (entities.is(curve.id, 'pcurve')) return buildPcurve(scope, entities.read(curve.id, 'pcurve'));
  if (entities.is(curve.id, 'surface_curve'))
    return scope.curve(entities.read(curve.id, 'surface_curve').reference(1)).built;
  throw curve.broken('is of a type that is not supported');
}
