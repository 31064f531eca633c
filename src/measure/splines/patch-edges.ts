import type { BSplineCurve } from '../../geometry/curves/b-spline-curve.js';
import { ACROSS, DIRECTIONS, uvOf, type Direction, type Uv } from '../../geometry/surface.js';
import type { BSplineSurface } from '../../geometry/surfaces/b-spline-surface.js';
import { shortSpans, spanRatios } from './span-lengths.js';

/** The curves that run in one direction at each knot of the other, the two sides included. */
function knotLines(surface: BSplineSurface, along: Direction): BSplineCurve[] {
  return surface.knots(ACROSS[along]).breaks.map((knot) => surface.isoCurve(along, knot));
}

export interface PinchedPatch {
  /** Its lower knots. */
  readonly corner: Uv;
  /** That of its shortest offending edge. */
  readonly length: number;
}

/** The patches with an edge no longer than `longest`. An edge on a side of the surface must also reach `shortest`. */
export function pinchedPatches(
  surface: BSplineSurface,
  shortest: number,
  longest: number,
  accuracy: number | undefined,
): PinchedPatch[] {
  const patches = new Map<number, PinchedPatch>();
  const note = (uSpan: number, vSpan: number, length: number): void => {
    const key = uSpan * surface.vKnots.spanCount + vSpan;
    const corner = { u: surface.uKnots.breaks[uSpan], v: surface.vKnots.breaks[vSpan] };
    if (length < (patches.get(key)?.length ?? Infinity)) patches.set(key, { corner, length });
  };
  for (const along of DIRECTIONS) {
    const { spanCount } = surface.knots(ACROSS[along]);
    knotLines(surface, along).forEach((curve, line) => {
      const strips = [line - 1, line].filter((strip) => strip >= 0 && strip < spanCount);
      for (const { span, length } of shortSpans(curve, longest, accuracy)) {
        if (strips.length === 1 && length < shortest) continue;
        for (const strip of strips) note(along === 'u' ? span : strip, along === 'u' ? strip : span, length);
      }
    });
  }
  return [...patches.values()];
}

export interface WidthStep {
  /** The direction in which the two patches follow each other. */
  readonly direction: Direction;
  /** Where the two edges meet. */
  readonly at: Uv;
  readonly ratio: number;
}

/** For each inner knot, the greatest ratio of the patch edges that meet there. One below `floor` may be given as 1. */
export function widthSteps(surface: BSplineSurface, floor: number, accuracy: number | undefined): WidthStep[] {
  return DIRECTIONS.flatMap((direction) => {
    const innerKnots = surface.knots(direction).breaks.slice(1, -1);
    if (innerKnots.length === 0) return [];
    const ratios = knotLines(surface, direction).map((curve) => spanRatios(curve, floor, accuracy));
    return innerKnots.map((knot, i) => {
      const worst = ratios.reduce((best, row, line) => (row[i] > ratios[best][i] ? line : best), 0);
      const across = surface.knots(ACROSS[direction]).breaks[worst];
      return { direction, at: uvOf(direction, knot, across), ratio: ratios[worst][i] };
    });
  });
}
