import { borrow, giveBack, Numbers, sortRecords } from '../base/numbers';
import { ScalarFunction } from './scalar-function';

const GOLDEN_SECTION: f64 = 0.3819660112501051;
const MAX_STEPS = 100;

/** Near a smooth peak the value errs by the square of this share of the bracket. */
const DEFAULT_RESOLUTION: f64 = 1e-6;

/** How far into its bracket a candidate at the end of a piece is probed, to see whether the value still rises. */
const END_PROBE: f64 = 1e-4;

/**
 * A candidate is a sample that is no lower than its neighbours. Its record starts with minus its value, so that the
 * highest is sorted first, and ends with the height that a peak beside it may reach.
 */
const PLACE = 1;
const FROM = 2;
const TO = 3;
const HOPE = 4;
const CANDIDATE_SIZE = 5;

/**
 * The one search for an extreme along a curve, of a function that is smooth between breaks. Every piece is sampled on
 * its own, however short, and each local maximum that could beat the best is refined. NaN skips a point.
 */
export abstract class PeakSearch extends ScalarFunction {
  /** Samples a piece, both ends included: about 2 x degree + 3. */
  samples: i32 = 3;
  /** A peak that cannot reach this value needs no refining. */
  floor: f64 = -Infinity;
  /** Differences below this are rounding, not peaks. */
  noise: f64 = 0;
  /** A peak is placed to this share of the step between samples. */
  resolution: f64 = DEFAULT_RESOLUTION;

  /** The best point found. Its value is -Infinity if the function is nowhere defined. */
  t: f64 = NaN;
  value: f64 = -Infinity;

  /** Takes over a borrowed list of breaks. */
  maximize(breaks: Numbers): f64 {
    const last = this.lastSample;
    const values = borrow();
    for (let piece = 1; piece < breaks.length; piece++) {
      for (let i = 0; i <= last; i++) values.push(this.at(sampleAt(breaks, piece, i, last), i === last ? -1 : 1));
    }
    return this.refineSamples(breaks, values);
  }

  get lastSample(): i32 {
    return max(2, this.samples - 1);
  }

  /** The rest of `maximize`, for a caller that has the values at the samples. Takes over both borrowed lists. */
  refineSamples(breaks: Numbers, values: Numbers): f64 {
    const last = this.lastSample;
    this.t = breaks[0];
    this.value = -Infinity;
    for (let i = 0; i < values.length; i++) {
      if (isNaN(values[i])) values[i] = -Infinity;
      else if (values[i] > this.value)
        this.keepIfHigher(sampleAt(breaks, 1 + i / (last + 1), i % (last + 1), last), values[i]);
    }
    const candidates = this.candidatesAmong(values, breaks);
    sortRecords(candidates, CANDIDATE_SIZE);
    for (let at = 0; at < candidates.length; at += CANDIDATE_SIZE) {
      if (candidates[at + HOPE] <= this.value + this.noise) continue;
      this.refineCandidate(candidates[at + FROM], candidates[at + TO], candidates[at + PLACE], -candidates[at]);
    }
    giveBack(candidates);
    giveBack(values);
    giveBack(breaks);
    return this.value;
  }

  /** Brent's method: offers a local maximum between `from` and `to`, starting from the best point known there. */
  refinePeak(from: f64, to: f64, start: f64, startValue: f64): void {
    const tolerance = Math.max(this.resolution * (to - from), f64.EPSILON * Math.abs(start));
    let low = from;
    let high = to;
    let best = start;
    let second = start;
    let third = start;
    let bestValue = startValue;
    let secondValue = startValue;
    let thirdValue = startValue;
    let step: f64 = 0;
    let stepBefore: f64 = 0;
    for (let i = 0; i < MAX_STEPS && Math.max(best - low, high - best) > 2 * tolerance; i++) {
      const wider = best - low > high - best ? low - best : high - best;
      const parabolic = parabolaStep(best - second, bestValue - secondValue, best - third, bestValue - thirdValue);
      const target = best + parabolic;
      if (Math.abs(parabolic) < Math.abs(stepBefore) / 2 && target > low && target < high) {
        stepBefore = step;
        const nearAnEnd = Math.min(target - low, high - target) < 2 * tolerance;
        step = nearAnEnd || Math.abs(parabolic) < tolerance ? Math.sign(wider) * tolerance : parabolic;
      } else {
        stepBefore = wider;
        step = Math.sign(wider) * Math.max(tolerance, GOLDEN_SECTION * Math.abs(wider));
      }
      const trial = best + step;
      const value = this.definedAt(trial);
      const isBest = value > bestValue;
      const bound = isBest ? best : trial;
      if (step > 0 === isBest) low = bound;
      else high = bound;
      if (isBest || value >= secondValue || second === best) {
        third = second;
        thirdValue = secondValue;
        second = bound;
        secondValue = isBest ? bestValue : value;
      } else if (value >= thirdValue || third === best || third === second) {
        third = trial;
        thirdValue = value;
      }
      if (!isBest) continue;
      best = trial;
      bestValue = value;
    }
    this.keepIfHigher(best, bestValue);
  }

  private keepIfHigher(t: f64, value: f64): void {
    if (!(value > this.value)) return;
    this.t = t;
    this.value = value;
  }

  private definedAt(t: f64): f64 {
    const value = this.at(t, 1);
    return isNaN(value) ? -Infinity : value;
  }

  private candidatesAmong(values: Numbers, breaks: Numbers): Numbers {
    const last = this.lastSample;
    const candidates = borrow();
    for (let piece = 1, first = 0; piece < breaks.length; piece++, first += last + 1) {
      for (let i = 0; i <= last; i++) {
        const before = max(0, i - 1);
        const after = min(last, i + 1);
        const value = values[first + i];
        if (value === -Infinity || values[first + before] > value || values[first + after] > value) continue;
        // A parabola rises by at most an eighth of the second difference; the whole drop also covers a sharp peak.
        const centre = first + min(last - 1, max(1, i));
        const hope = value + (value - Math.min(Math.min(values[centre - 1], values[centre]), values[centre + 1]));
        if (hope <= this.value + this.noise || hope < this.floor) continue;
        candidates.push(-value);
        candidates.push(sampleAt(breaks, piece, i, last));
        candidates.push(sampleAt(breaks, piece, before, last));
        candidates.push(sampleAt(breaks, piece, after, last));
        candidates.push(hope);
      }
    }
    return candidates;
  }

  private refineCandidate(from: f64, to: f64, t: f64, value: f64): void {
    if (t !== from && t !== to) return this.refinePeak(from, to, t, value);
    const inside = t + (t === from ? END_PROBE : -END_PROBE) * (to - from);
    const probe = this.definedAt(inside);
    if (probe > value) this.refinePeak(from, to, inside, probe);
  }
}

/** Sample `i` of the piece that ends at break `piece`. */
export function sampleAt(breaks: Numbers, piece: i32, i: i32, last: i32): f64 {
  return i === last ? breaks[piece] : breaks[piece - 1] + ((breaks[piece] - breaks[piece - 1]) * i) / last;
}

/** From a point to the vertex of the parabola through it and two others, given by how far it is beyond and above each. */
function parabolaStep(beyondFirst: f64, aboveFirst: f64, beyondSecond: f64, aboveSecond: f64): f64 {
  const r = beyondFirst * aboveSecond;
  const q = beyondSecond * aboveFirst;
  return (beyondFirst * r - beyondSecond * q) / (2 * (q - r));
}
