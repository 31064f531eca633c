import { borrow, Numbers } from '../base/numbers';

/** Newton's method on the Legendre polynomial from Chebyshev's nodes, which converges within these steps. */
const ROOT_STEPS = 8;

/** A borrowed list of the nodes on [0, 1], each followed by its weight. Exact for polynomials up to degree 2 count - 1. */
export function gaussLegendre(count: i32): Numbers {
  const rule = borrow();
  const n = f64(count);
  for (let i: f64 = 0; i < n; i++) {
    let x = -Math.cos((Math.PI * (i + 0.75)) / (n + 0.5));
    let slope: f64 = 1;
    for (let step = 0; step < ROOT_STEPS; step++) {
      let previous: f64 = 1;
      let current = x;
      for (let k: f64 = 2; k <= n; k++) {
        const next = ((2 * k - 1) * x * current - (k - 1) * previous) / k;
        previous = current;
        current = next;
      }
      slope = (n * (x * current - previous)) / (x * x - 1);
      x -= current / slope;
    }
    rule.push((x + 1) / 2);
    rule.push(1 / ((1 - x * x) * slope * slope));
  }
  return rule;
}
