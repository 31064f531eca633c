import { acrossOf, Direction } from '../base/direction';
import { giveBack } from '../base/numbers';
import { ParameterRange } from '../base/parameter-range';
import { COINCIDENCE } from '../base/tolerances';
import { distance, Vec3 } from '../base/vector';
import { sampleAt } from '../search/peak-search';
import { Uv } from './parameter-plane';
import { Pole, Surface } from './surface';

/** Exporters close a surface or collapse a side only as exactly as they round: to about this share of its size. */
const RELATIVE_COINCIDENCE: f64 = 1e-6;

/** A direction is closed, and not merely narrow, if between its sides it gets this many tolerances away from them. */
const LEAST_OPENING: f64 = 10;

const at = new Uv();
const first = new Vec3();
const second = new Vec3();

/** Finds which opposite sides of a bounded surface, so far taken as open, meet, and which sides are single points. */
export function examineSides(surface: Surface, size: f64): void {
  const tolerance = Math.max(COINCIDENCE, RELATIVE_COINCIDENCE * size);
  const u = examineDirection(surface, Direction.U, tolerance);
  surface.v = examineDirection(surface, Direction.V, tolerance);
  surface.u = u;
}

function examineDirection(surface: Surface, fixed: Direction, tolerance: f64): ParameterRange {
  const range = surface.range(fixed);
  const startsAtPole = addIfPole(surface, fixed, range.start, tolerance);
  const endsAtPole = addIfPole(surface, fixed, range.end, tolerance);
  if ((startsAtPole && endsAtPole) || !keepTogether(surface, fixed, range.start, range.end, tolerance)) return range;
  if (keepTogether(surface, fixed, range.start, (range.start + range.end) / 2, LEAST_OPENING * tolerance)) return range;
  return new ParameterRange(range.start, range.end, range.width);
}

function addIfPole(surface: Surface, fixed: Direction, level: f64, tolerance: f64): bool {
  if (!keepTogether(surface, fixed, level, level, tolerance)) return false;
  const start = surface.range(acrossOf(fixed)).start;
  surface.addPole(new Pole(fixed, level, pointOnLine(surface, fixed, level, start, new Vec3())));
  return true;
}

function pointOnLine(surface: Surface, fixed: Direction, level: f64, t: f64, out: Vec3): Vec3 {
  at.moveAlong(fixed, level, t);
  return surface.pointAt(at.u, at.v, out);
}

/**
 * Whether two parameter lines keep within the tolerance of each other; or, given twice, one line of its own start.
 * Each piece gets enough probes to pin down a polynomial of its degree.
 */
function keepTogether(surface: Surface, fixed: Direction, level: f64, otherLevel: f64, tolerance: f64): bool {
  const range = surface.range(acrossOf(fixed));
  if (!(gapAt(surface, fixed, level, otherLevel, range.end) <= tolerance)) return false;
  const breaks = surface.breaksIn(acrossOf(fixed), range.start, range.end);
  const count = surface.degree(acrossOf(fixed));
  let together = gapAt(surface, fixed, level, otherLevel, (range.start + range.end) / 2) <= tolerance;
  for (let piece = 1; together && piece < breaks.length; piece++) {
    for (let i = 0; together && i < count; i++) {
      together = gapAt(surface, fixed, level, otherLevel, sampleAt(breaks, piece, i, count)) <= tolerance;
    }
  }
  giveBack(breaks);
  return together;
}

function gapAt(surface: Surface, fixed: Direction, level: f64, otherLevel: f64, t: f64): f64 {
  pointOnLine(surface, fixed, level, level === otherLevel ? surface.range(acrossOf(fixed)).start : t, first);
  return distance(first, pointOnLine(surface, fixed, otherLevel, t, second));
}
