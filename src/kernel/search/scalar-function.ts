export abstract class ScalarFunction {
  /** At a break `side` says which piece is meant. */
  abstract at(t: f64, side: i32): f64;
}

const MAX_STEPS = 100;

/** A root of `f` between two parameters at which it has opposite signs, by the Illinois form of regula falsi. */
export function findRoot(f: ScalarFunction, from: f64, to: f64, resolution: f64): f64 {
  const tolerance = resolution * Math.abs(to - from);
  let old = from;
  let oldValue = f.at(from, 1);
  let latest = to;
  let latestValue = f.at(to, 1);
  if (oldValue === 0) return from;
  for (let i = 0; i < MAX_STEPS && latestValue !== 0 && Math.abs(latest - old) > tolerance; i++) {
    const secant = latest - (latestValue * (latest - old)) / (latestValue - oldValue);
    if (secant === latest) break;
    const t = (secant - old) * (secant - latest) < 0 ? secant : (old + latest) / 2;
    const value = f.at(t, 1);
    if (value * latestValue < 0) {
      old = latest;
      oldValue = latestValue;
    } else oldValue /= 2;
    latest = t;
    latestValue = value;
  }
  return latest;
}
