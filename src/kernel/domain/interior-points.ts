import { acrossOf, Direction } from '../base/direction';
import { borrow, giveBack, Numbers, sortRecords } from '../base/numbers';
import { endsOf, modulo } from '../base/parameter-range';
import { findRoot, ScalarFunction } from '../search/scalar-function';
import { Rectangle, Uv } from '../surfaces/parameter-plane';
import { COPY_SIZE, LoopSet } from './loop-set';
import { Step } from './step';

/** Successive multiples of the golden ratio spread evenly, and meet no symmetry of the face. */
const GOLDEN: f64 = 0.6180339887498949;
const FIRST_LINE: f64 = 0.49;

/** The share of the width, at either side, in which no line is laid. */
const MARGIN: f64 = 0.08;
const SPARE_LINES = 12;
const CROSSING_RESOLUTION: f64 = 1e-9;

/** A stretch of a line is minus its length, so that the longest is sorted first, and the u and v of its middle. */
const STRETCH_SIZE = 3;

const step = new Step();
const at = new Uv();
const line = new Rectangle();

/** Lays lines across the rectangle, and takes from each the middle of its longest stretch inside the loops. */
export function findInteriorPoints(set: LoopSet, rectangle: Rectangle, count: i32): Numbers {
  const from = rectangle.low(set.around);
  const to = rectangle.high(set.around);
  const found = borrow();
  for (let i = 0; i < count + SPARE_LINES && found.length < STRETCH_SIZE * count; i++) {
    const place = from + (to - from) * (MARGIN + (1 - 2 * MARGIN) * modulo(FIRST_LINE + GOLDEN * i, 1));
    const stretches = stretchesOf(set, place, rectangle);
    for (let start = 0; start < stretches.length; start += STRETCH_SIZE) {
      if (!(stretches[start] < 0 && set.contains(stretches[start + 1], stretches[start + 2]))) continue;
      found.append(stretches, start, start + STRETCH_SIZE);
      break;
    }
    giveBack(stretches);
  }
  sortRecords(found, STRETCH_SIZE);
  const points = borrow();
  for (let start = 0; start < found.length; start += STRETCH_SIZE)
    points.append(found, start + 1, start + STRETCH_SIZE);
  giveBack(found);
  return points;
}

/** Those into which the loops cut a line, the longest first. */
function stretchesOf(set: LoopSet, place: f64, rectangle: Rectangle): Numbers {
  const across = acrossOf(set.around);
  const levels = crossingLevels(set, place, rectangle.low(across), rectangle.high(across));
  const stretches = borrow();
  for (let i = 1; i < levels.length; i++) {
    at.moveAlong(set.around, place, (levels[i] + levels[i - 1]) / 2);
    stretches.push(levels[i - 1] - levels[i]);
    stretches.push(at.u);
    stretches.push(at.v);
  }
  giveBack(levels);
  sortRecords(stretches, STRETCH_SIZE);
  return stretches;
}

/** The rising levels at which the loops cross a line, with the line's own ends. */
function crossingLevels(set: LoopSet, place: f64, low: f64, high: f64): Numbers {
  const around = set.around;
  const levels = endsOf(low, high);
  const copies = set.copiesNear(line.setAlong(around, place, place, low, high), false);
  for (let copy = 0; copy < copies.length; copy += COPY_SIZE) {
    const loop = set.loops[copies.integerAt(copy)];
    const shifted = place + copies[copy + 1 + around];
    const near = loop.stepsNear(line.setAlong(around, shifted, shifted, -Infinity, Infinity));
    for (let i = 0; i < near.length; i++) {
      loop.readStep(near.integerAt(i), step);
      const level = crossing.levelAt(around, shifted) - copies[copy + 1 + acrossOf(around)];
      if (level > low && level < high) levels.push(level);
    }
    giveBack(near);
  }
  giveBack(copies);
  sortRecords(levels, 1);
  return levels;
}

/** Where `step` crosses a line. */
class Crossing extends ScalarFunction {
  private around: Direction = Direction.U;
  private place: f64 = 0;

  /** NaN if both its ends lie on one side. */
  levelAt(around: Direction, place: f64): f64 {
    const first = step.first(around);
    const last = step.last(around);
    if (first <= place === last <= place) return NaN;
    this.around = around;
    this.place = place;
    const fraction = step.isStraight ? (place - first) / (last - first) : findRoot(this, 0, 1, CROSSING_RESOLUTION);
    return step.pointAt(fraction, at).along(acrossOf(around));
  }

  at(t: f64, _side: i32): f64 {
    if (t === 0) return step.first(this.around) - this.place;
    return (t === 1 ? step.last(this.around) : step.pointAt(t, at).along(this.around)) - this.place;
  }
}

const crossing = new Crossing();
