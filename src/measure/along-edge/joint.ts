import type { ArcTrace } from '../../geometry/arc-trace.js';
import { pointOnCurve, type Side } from '../../geometry/curve.js';
import { kernel } from '../../geometry/kernel/instance.js';
import { breaksBetween } from '../../geometry/parameter-range.js';
import { refineSamples, sampleParameters, type Peak } from '../../geometry/scalar-search.js';
import { SURFACE_RESULT_SIZE, type Foot, type Surface } from '../../geometry/surface.js';
import { isAnalytic } from '../../geometry/surfaces/analytic.js';
import type { Vec3 } from '../../geometry/vector.js';
import { cached } from '../cache.js';
import { edgeArc, type EdgeArc } from '../edge-arc.js';
import { traceEdge } from '../edge-trace.js';
import type { SharedEdge } from '../topology/shared-edges.js';
import { FaceSide } from './face-side.js';

/** A face at one point of an edge: its unit normal, and an evaluation of its surface that must not be kept. */
export interface Flank {
  readonly normal: Vec3;
  readonly derivatives: Float64Array;
}

/** How two faces meet at one point, as one or more values. */
export type Comparison = (first: Flank, second: Flank) => readonly number[];

export interface JointSearch {
  /** How many derivatives the comparison needs. */
  readonly order: 1 | 2;
  /** For each value, what it cannot exceed. */
  readonly ceilings: readonly number[];
}

/** Differences below this, in degrees or as a ratio, are rounding. */
const NOISE = 1e-9;

/** A peak is not refined for a gain of less than this share, a tenth of the accuracy that is promised. */
const NEGLIGIBLE_GAIN = 1e-7;

/** A followed foot that is further than the nearest one by this, in mm, is on another sheet of the surface. */
const OTHER_SHEET = 1e-7;

/** A line is one piece however long it is, and may pass a torus several times. */
const FEWEST_SAMPLES = 7;

const firstDerivatives = new Float64Array(SURFACE_RESULT_SIZE);
const secondDerivatives = new Float64Array(SURFACE_RESULT_SIZE);

/** The feet of an edge's samples on a free-form surface, which cost more than all else: t, u, v and the distance. */
const sampledFeet = cached((_trace: ArcTrace): number[] => []);
const FOOT_SIZE = 4;

/**
 * Where along an edge each value of a comparison of its two faces is greatest. The edge is cut at its own knots and at
 * the surfaces'. Nothing if the faces nowhere have normals, as on an edge that lies at an apex.
 */
export function peaksAlongJoint(shared: SharedEdge, compare: Comparison, search: JointSearch): Peak[] | undefined {
  const joint = new Joint(shared, compare, search.order);
  const { arc, first, second } = joint;
  if (meetUniformly(arc, first.surface, second.surface, search.order)) {
    const t = (arc.from + arc.to) / 2;
    const values = joint.valuesAt(t, 1);
    if (values) return values.map((value) => ({ t, value }));
  }
  const peaks = searchJoint(joint, search);
  if (!peaks?.some(({ t }) => joint.isAstrayAt(t))) return peaks;
  joint.followsTraces = false;
  return searchJoint(joint, search);
}

/** Whether two surfaces meet in the same way, up to this order, all along an arc, so that one point of it tells all. */
export function meetUniformly(arc: EdgeArc, first: Surface, second: Surface, order: 1 | 2): boolean {
  return kernel.surfacesMeetUniformly(arc.address, first.address, second.address, order === 2) === 1;
}

function searchJoint(joint: Joint, search: JointSearch): Peak[] | undefined {
  const breaks = joint.breaks();
  const samples = Math.max(FEWEST_SAMPLES, 2 * joint.degree() + 3);
  const sampled = sampleParameters(breaks, samples).map((t, i) => joint.valuesAt(t, (i + 1) % samples ? 1 : -1, i));
  if (!sampled.some((values) => values)) return undefined;
  return search.ceilings.map((ceiling, k) => {
    const heights = sampled.map((values) => values?.[k] ?? NaN);
    const highest = heights.reduce((most, height) => (height > most ? height : most), 0);
    const noise = highest >= ceiling - NOISE ? Infinity : NOISE + NEGLIGIBLE_GAIN * highest;
    const f = (t: number): number => joint.valuesAt(t, 1)?.[k] ?? NaN;
    return refineSamples(f, breaks, heights, { samples, noise });
  });
}

class Joint {
  readonly arc: EdgeArc;
  readonly first: FaceSide;
  readonly second: FaceSide;
  /** False to seek each foot on the whole surface. */
  followsTraces = true;
  private readonly firstTrace: ArcTrace | undefined;
  private readonly secondTrace: ArcTrace | undefined;

  constructor(
    { edge, first, second }: SharedEdge,
    private readonly compare: Comparison,
    private readonly order: 1 | 2,
  ) {
    this.arc = edgeArc(edge);
    this.first = new FaceSide(this.arc, first, firstDerivatives);
    this.second = new FaceSide(this.arc, second, secondDerivatives);
    this.firstTrace = isAnalytic(this.first.surface) ? undefined : traceEdge(edge, this.first.surface);
    this.secondTrace = isAnalytic(this.second.surface) ? undefined : traceEdge(edge, this.second.surface);
  }

  breaks(): readonly number[] {
    const { arc, firstTrace, secondTrace } = this;
    if (!firstTrace || !secondTrace) return (firstTrace ?? secondTrace)?.breaks() ?? arc.curve.breaks(arc.from, arc.to);
    const marks = [...firstTrace.breaks(), ...secondTrace.breaks()].sort((a, b) => a - b);
    return breaksBetween(marks, 0, arc.from, arc.to);
  }

  degree(): number {
    const a = this.first.surface;
    const b = this.second.surface;
    return Math.max(this.arc.curve.degree, a.degree('u'), a.degree('v'), b.degree('u'), b.degree('v'));
  }

  /** `sample` is the point's position among the edge's samples, if it is one of them. */
  valuesAt(t: number, side: Side, sample?: number): readonly number[] | undefined {
    const { first, second, order } = this;
    const firstNormal = first.normalAt(this.footOn(first, this.firstTrace, t, sample), t, side, order);
    const secondNormal = second.normalAt(this.footOn(second, this.secondTrace, t, sample), t, side, order);
    if (!firstNormal || !secondNormal) return undefined;
    return this.compare(
      { normal: firstNormal, derivatives: first.derivatives },
      { normal: secondNormal, derivatives: second.derivatives },
    );
  }

  /** Whether a surface that folds has a nearer sheet than the one that the edge was followed on. */
  isAstrayAt(t: number): boolean {
    return [this.firstTrace, this.secondTrace].some((trace) => {
      const nearer = trace ? trace.footAt(t).distance - OTHER_SHEET : 0;
      return trace && nearer > 0 && trace.surface.project(pointOnCurve(this.arc.curve, t)).distance < nearer;
    });
  }

  private footOn({ surface }: FaceSide, trace: ArcTrace | undefined, t: number, sample: number | undefined): Foot {
    if (!trace || !this.followsTraces) return surface.project(pointOnCurve(this.arc.curve, t));
    if (sample === undefined) return trace.footAt(t);
    const feet = sampledFeet(trace);
    const at = FOOT_SIZE * sample;
    // A break is sampled twice running, once from either side.
    const known = feet[at] === t ? at : at > 0 && feet[at - FOOT_SIZE] === t ? at - FOOT_SIZE : undefined;
    const foot =
      known === undefined ? trace.footAt(t) : { u: feet[known + 1], v: feet[known + 2], distance: feet[known + 3] };
    if (at === feet.length) feet.push(t, foot.u, foot.v, foot.distance);
    return foot;
  }
}
