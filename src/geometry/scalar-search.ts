import type { Side } from './curve.js';

export interface Peak {
  readonly t: number;
  readonly value: number;
}

const GOLDEN_SECTION = (3 - Math.sqrt(5)) / 2;
const MAX_STEPS = 100;

/** Near a smooth peak the value errs by the square of this share of the bracket. */
const DEFAULT_RESOLUTION = 1e-6;

/** Brent's method: a local maximum of `f` between `from` and `to`, starting from the best point known there. */
export function refinePeak(
  f: (t: number) => number,
  from: number,
  to: number,
  start: Peak,
  resolution: number = DEFAULT_RESOLUTION,
): Peak {
  const tolerance = Math.max(resolution * (to - from), Number.EPSILON * Math.abs(start.t));
  let low = from;
  let high = to;
  let best = start;
  let second = start;
  let third = start;
  let step = 0;
  let stepBefore = 0;
  for (let i = 0; i < MAX_STEPS && Math.max(best.t - low, high - best.t) > 2 * tolerance; i++) {
    const wider = best.t - low > high - best.t ? low - best.t : high - best.t;
    const parabolic = parabolaStep(best, second, third);
    const target = best.t + parabolic;
    if (Math.abs(parabolic) < Math.abs(stepBefore) / 2 && target > low && target < high) {
      stepBefore = step;
      const nearAnEnd = Math.min(target - low, high - target) < 2 * tolerance;
      step = nearAnEnd || Math.abs(parabolic) < tolerance ? Math.sign(wider) * tolerance : parabolic;
    } else {
      stepBefore = wider;
      step = Math.sign(wider) * Math.max(tolerance, GOLDEN_SECTION * Math.abs(wider));
    }
    const trial: Peak = { t: best.t + step, value: f(best.t + step) };
    if (trial.value > best.value) {
      if (step > 0) low = best.t;
      else high = best.t;
      third = second;
      second = best;
      best = trial;
      continue;
    }
    if (step > 0) high = trial.t;
    else low = trial.t;
    if (trial.value >= second.value || second === best) {
      third = second;
      second = trial;
    } else if (trial.value >= third.value || third === best || third === second) third = trial;
  }
  return best;
}

/** From `a` to the vertex of the parabola through three points; NaN if they do not define one. */
function parabolaStep(a: Peak, b: Peak, c: Peak): number {
  const r = (a.t - b.t) * (a.value - c.value);
  const q = (a.t - c.t) * (a.value - b.value);
  return ((a.t - b.t) * r - (a.t - c.t) * q) / (2 * (q - r));
}

/** A root of `f` between two parameters at which it has opposite signs, by the Illinois form of regula falsi. */
export function findRoot(f: (t: number) => number, from: number, to: number, resolution: number = 1e-13): number {
  const tolerance = resolution * Math.abs(to - from);
  let old = from;
  let oldValue = f(from);
  let latest = to;
  let latestValue = f(to);
  if (oldValue === 0) return from;
  for (let i = 0; i < MAX_STEPS && latestValue !== 0 && Math.abs(latest - old) > tolerance; i++) {
    const secant = latest - (latestValue * (latest - old)) / (latestValue - oldValue);
    if (secant === latest) break;
    const t = (secant - old) * (secant - latest) < 0 ? secant : (old + latest) / 2;
    const value = f(t);
    if (value * latestValue < 0) [old, oldValue] = [latest, latestValue];
    else oldValue /= 2;
    [latest, latestValue] = [t, value];
  }
  return latest;
}

/** A function that is smooth between breaks. At a break `side` says which piece is meant. NaN skips a point. */
export type PiecewiseFunction = (t: number, side: Side) => number;

export interface PeakSearch {
  /** Samples a piece, both ends included: about 2 x degree + 3. */
  readonly samples: number;
  /** A peak that cannot reach this value needs no refining. */
  readonly floor?: number;
  /** Differences below this are rounding, not peaks. */
  readonly noise?: number;
  /** A peak is placed to this share of the step between samples. */
  readonly resolution?: number;
}

/**
 * The greatest value of `f` over the pieces between `breaks`: the one search for an extreme along a curve. Every piece
 * is sampled on its own, however short, and each local maximum that could beat the best is refined. The value is
 * -Infinity if `f` is nowhere defined.
 */
export function maximizePiecewise(f: PiecewiseFunction, breaks: readonly number[], search: PeakSearch): Peak {
  const last = lastSample(search.samples);
  const values: number[] = [];
  for (let piece = 1; piece < breaks.length; piece++) {
    for (let i = 0; i <= last; i++) values.push(f(sampleAt(breaks, piece, i, last), i === last ? -1 : 1));
  }
  return refineSamples(f, breaks, values, search);
}

function lastSample(samples: number): number {
  return Math.max(2, samples - 1);
}

function sampleAt(breaks: readonly number[], piece: number, i: number, last: number): number {
  return i === last ? breaks[piece] : breaks[piece - 1] + ((breaks[piece] - breaks[piece - 1]) * i) / last;
}

/** Where `maximizePiecewise` samples: piece by piece, both ends of each included. */
export function sampleParameters(breaks: readonly number[], samples: number): number[] {
  const last = lastSample(samples);
  const parameters: number[] = [];
  for (let piece = 1; piece < breaks.length; piece++) {
    for (let i = 0; i <= last; i++) parameters.push(sampleAt(breaks, piece, i, last));
  }
  return parameters;
}

/** The rest of `maximizePiecewise`, for a caller that has the values at `sampleParameters`. They are overwritten. */
export function refineSamples(
  f: PiecewiseFunction,
  breaks: readonly number[],
  values: number[],
  search: PeakSearch,
): Peak {
  const defined = (t: number): number => {
    const value = f(t, 1);
    return Number.isNaN(value) ? -Infinity : value;
  };
  for (let i = 0; i < values.length; i++) if (Number.isNaN(values[i])) values[i] = -Infinity;
  const candidates = candidatesAmong(values, breaks, lastSample(search.samples));
  let best: Peak = { t: breaks[0], value: -Infinity };
  for (const candidate of candidates) if (candidate.value > best.value) best = candidate;
  const { floor = -Infinity, noise = 0 } = search;
  for (const candidate of candidates.sort((a, b) => b.value - a.value)) {
    const hope = candidate.value + candidate.rise;
    if (hope <= best.value + noise || hope < floor) continue;
    const refined = refineCandidate(defined, candidate, search.resolution);
    if (refined.value > best.value) best = refined;
  }
  return { t: best.t, value: best.value };
}

/** A sample that is no lower than its neighbours, between which a peak may stand up to about `rise` higher. */
interface Candidate extends Peak {
  readonly from: number;
  readonly to: number;
  readonly rise: number;
}

function candidatesAmong(values: readonly number[], breaks: readonly number[], last: number): Candidate[] {
  const candidates: Candidate[] = [];
  for (let piece = 1, first = 0; piece < breaks.length; piece++, first += last + 1) {
    for (let i = 0; i <= last; i++) {
      const before = Math.max(0, i - 1);
      const after = Math.min(last, i + 1);
      const value = values[first + i];
      if (value === -Infinity || values[first + before] > value || values[first + after] > value) continue;
      // A parabola rises by at most an eighth of the second difference; the whole drop also covers a sharp peak.
      const centre = first + Math.min(last - 1, Math.max(1, i));
      const rise = value - Math.min(values[centre - 1], values[centre], values[centre + 1]);
      const t = sampleAt(breaks, piece, i, last);
      const from = sampleAt(breaks, piece, before, last);
      candidates.push({ t, value, from, to: sampleAt(breaks, piece, after, last), rise });
    }
  }
  return candidates;
}

/** How far into its bracket a candidate at the end of a piece is probed, to see whether the value still rises. */
const END_PROBE = 1e-4;

function refineCandidate(f: (t: number) => number, candidate: Candidate, resolution: number | undefined): Peak {
  const { t, from, to } = candidate;
  if (t !== from && t !== to) return refinePeak(f, from, to, candidate, resolution);
  const inside = t + (t === from ? END_PROBE : -END_PROBE) * (to - from);
  const probe: Peak = { t: inside, value: f(inside) };
  return probe.value > candidate.value ? refinePeak(f, from, to, probe, resolution) : candidate;
}
