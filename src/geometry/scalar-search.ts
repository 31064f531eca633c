import type { Side } from './curve.js';
import { kernel, lendList, mailbox, searching, takeList } from './kernel/instance.js';

export interface Peak {
  readonly t: number;
  readonly value: number;
}

/** Near a smooth peak the value errs by the square of this share of the bracket. */
const DEFAULT_RESOLUTION = 1e-6;

function peakOf(f: PiecewiseFunction, search: () => void): Peak {
  searching(f as (t: number, side: number) => number, search);
  return { t: mailbox[0], value: mailbox[1] };
}

/** Brent's method: a local maximum of `f` between `from` and `to`, starting from the best point known there. */
export function refinePeak(
  f: (t: number) => number,
  from: number,
  to: number,
  start: Peak,
  resolution: number = DEFAULT_RESOLUTION,
): Peak {
  return peakOf(f, () => kernel.refinePeakOfHostFunction(from, to, start.t, start.value, resolution));
}

/** A root of `f` between two parameters at which it has opposite signs, by the Illinois form of regula falsi. */
export function findRoot(f: (t: number) => number, from: number, to: number, resolution: number = 1e-13): number {
  return searching(f, () => kernel.findRootOfHostFunction(from, to, resolution));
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
  return refineSamples(f, breaks, undefined, search);
}

/** Where `maximizePiecewise` samples: piece by piece, both ends of each included. */
export function sampleParameters(breaks: readonly number[], samples: number): number[] {
  return takeList(kernel.sampleParameters(lendList(breaks), samples));
}

/** `maximizePiecewise` for a caller that may have the values at `sampleParameters` already. */
export function refineSamples(
  f: PiecewiseFunction,
  breaks: readonly number[],
  values: readonly number[] | undefined,
  { samples, floor = -Infinity, noise = 0, resolution = DEFAULT_RESOLUTION }: PeakSearch,
): Peak {
  const sampled = values ? lendList(values) : 0;
  return peakOf(f, () => kernel.maximizeHostFunction(lendList(breaks), sampled, samples, floor, noise, resolution));
}
