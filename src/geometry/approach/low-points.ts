import { findRoot, refinePeak } from '../scalar-search.js';

/** A squared distance is a parabola around its zero, so Brent's method gets this close in few steps. */
const RESOLUTION = 1e-9;

/** How far into the stretch its end is probed, as a share of one step, to see whether the value still falls. */
const END_PROBE = 1e-3;

/**
 * The parameters of a short stretch at which a smooth, possibly signed, distance is within `tolerance` of zero:
 * its roots, its local minima and such samples as lie that close. They come in no order.
 */
export function lowPoints(
  f: (t: number) => number,
  from: number,
  to: number,
  steps: number,
  tolerance: number,
): number[] {
  const at = (i: number): number => (i === steps ? to : from + ((to - from) * i) / steps);
  const values: number[] = [];
  for (let i = 0; i <= steps; i++) values.push(f(at(i)));
  const found: number[] = [];
  for (let i = 0; i <= steps; i++) {
    const size = Math.abs(values[i]);
    const before = Math.max(0, i - 1);
    const after = Math.min(steps, i + 1);
    if (size <= tolerance) {
      found.push(at(i));
      continue;
    }
    if (values[i] * values[after] < 0 && Math.abs(values[after]) > tolerance) found.push(findRoot(f, at(i), at(after)));
    const sign = Math.sign(values[i]);
    if (sign * values[before] < size || sign * values[after] < size) continue;
    const centre = Math.min(steps - 1, Math.max(1, i));
    const rise = Math.max(sign * values[centre - 1], sign * values[centre], sign * values[centre + 1]) - size;
    if (size - rise <= tolerance) found.push(...dip(f, at(before), at(i), at(after), values[i], tolerance));
  }
  return found;
}

/** The bottom of a dip around the sample at `t`, or its two roots if it passes through zero. */
function dip(
  f: (t: number) => number,
  from: number,
  t: number,
  to: number,
  value: number,
  tolerance: number,
): number[] {
  const sign = Math.sign(value);
  const depth = (at: number): number => {
    const height = sign * f(at);
    return -height * Math.abs(height);
  };
  let start = { t, value: -value * value };
  if (t === from || t === to) {
    const inside = t + (t === from ? END_PROBE : -END_PROBE) * (to - from);
    const probe = { t: inside, value: depth(inside) };
    if (probe.value <= start.value) return [];
    start = probe;
  }
  const bottom = refinePeak(depth, from, to, start, RESOLUTION);
  if (Math.abs(bottom.value) <= tolerance * tolerance) return [bottom.t];
  return bottom.value > 0 ? [findRoot(f, from, bottom.t), findRoot(f, bottom.t, to)] : [];
}
