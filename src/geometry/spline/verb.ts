import { createRequire } from 'node:module';
import type { BezierPiece, ControlPoints } from './control-points.js';
import { KnotVector } from './knot-vector.js';

interface VerbCurve {
  degree: number;
  knots: number[];
  controlPoints: number[][];
}

interface Verb {
  eval: { Modify: { curveKnotRefine(curve: VerbCurve, knotsToInsert: number[]): VerbCurve } };
}

let verb: Verb | undefined;

/**
 * verb-nurbs, loaded on first use. Its main entry fails on Node; this build wants a `window`, prints its version and
 * marks built-in prototypes, all of which is undone for the sake of programs that use this package as a library.
 */
export function loadVerb(): Verb {
  if (verb) return verb;
  const scope = globalThis as Record<string, unknown>;
  const hadWindow = 'window' in scope;
  const { log } = console;
  if (!hadWindow) scope.window = {};
  console.log = (): void => {};
  try {
    verb = createRequire(import.meta.url)('verb-nurbs/build/js/verbHaxe.js') as Verb;
    return verb;
  } finally {
    console.log = log;
    if (!hadWindow) delete scope.window;
    for (const marked of [String.prototype, Date.prototype]) Reflect.deleteProperty(marked, '__class__');
  }
}

/** The Bezier form of every span of a curve, by refining its knots until each stands degree times. */
export function decomposeIntoBezierPieces(vector: KnotVector, points: ControlPoints): BezierPiece[] {
  const { degree, breaks } = vector;
  const missing = breaks.flatMap((knot, i) => Array<number>(Math.max(0, degree - vector.multiplicity(i))).fill(knot));
  const refined = missing.length > 0 ? refineKnots(vector, points, missing) : { vector, points };
  return refined.vector.firstControlPoints.map((first, span) => ({
    from: breaks[span],
    to: breaks[span + 1],
    points: refined.points.slice(4 * first, 4 * (first + degree + 1)),
  }));
}

function refineKnots(
  { degree, knots }: KnotVector,
  points: ControlPoints,
  inserted: number[],
): { vector: KnotVector; points: ControlPoints } {
  // verb takes knots within 1e-10 as equal, so they are spread until no gap is under 1. A power of two does so exactly.
  const narrowest = knots.reduce(
    (least, knot, i) => (knot > knots[i - 1] ? Math.min(least, knot - knots[i - 1]) : least),
    1,
  );
  const stretch = 2 ** Math.ceil(-Math.log2(narrowest));
  const controlPoints = Array.from({ length: points.length / 4 }, (_, i) => points.slice(4 * i, 4 * i + 4));
  const curve = { degree, knots: knots.map((knot) => knot * stretch), controlPoints };
  const refined = loadVerb().eval.Modify.curveKnotRefine(
    curve,
    inserted.map((knot) => knot * stretch),
  );
  return { vector: new KnotVector(degree, refined.knots), points: refined.controlPoints.flat() };
}
