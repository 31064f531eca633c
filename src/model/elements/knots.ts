import type { WrittenKnots } from '../geometry-elements.js';
import type { Instance } from '../instance.js';

/** The knots that a uniform, quasi-uniform or Bezier spline implies: one apart. */
function impliedKnots(spline: Instance, degree: number, controlPointCount: number): WrittenKnots {
  if (!Number.isInteger(degree) || degree < 1 || degree >= controlPointCount) {
    return { degree, controlPointCount, knots: [], multiplicities: [] };
  }
  const uniform = spline.type.startsWith('uniform');
  const inner = spline.type.startsWith('bezier') ? degree : 1;
  const count = uniform ? controlPointCount + degree + 1 : Math.floor((controlPointCount - 1 - degree) / inner) + 2;
  const knots = Array.from({ length: count }, (_, at) => (uniform ? at - degree : at));
  const multiplicities = knots.map((_, at) => (!uniform && (at === 0 || at === count - 1) ? degree + 1 : inner));
  return { degree, controlPointCount, knots, multiplicities };
}

/** Where the degree, multiplicities and knots of one direction stand among the attributes. */
type Positions = readonly [degree: number, multiplicities: number, knots: number];

function writtenKnots(
  spline: Instance,
  controlPointCount: number,
  [degreeAt, multiplicitiesAt, knotsAt]: Positions,
): WrittenKnots {
  const degree = spline.number(degreeAt);
  if (spline.type === 'b_spline_curve' || spline.type === 'b_spline_surface') throw spline.broken('has no knots');
  if (!spline.type.endsWith('with_knots')) return impliedKnots(spline, degree, controlPointCount);
  return {
    degree,
    controlPointCount,
    knots: spline.numbers(knotsAt),
    multiplicities: spline.numbers(multiplicitiesAt),
  };
}

export function curveKnots(spline: Instance): WrittenKnots {
  return writtenKnots(spline, spline.list(2).length, [1, 6, 7]);
}

export interface SurfaceKnots {
  readonly u: WrittenKnots;
  readonly v: WrittenKnots;
  readonly ragged: boolean;
}

export function surfaceKnots(spline: Instance): SurfaceKnots {
  const rows = spline.rows(3);
  const columns = rows[0]?.length ?? 0;
  return {
    u: writtenKnots(spline, rows.length, [1, 8, 10]),
    v: writtenKnots(spline, columns, [2, 9, 11]),
    ragged: rows.some((row) => row.length !== columns),
  };
}
