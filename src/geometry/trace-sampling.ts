import { pointOnCurve, type Arc } from './curve.js';
import { Ellipse } from './curves/ellipse.js';
import { Line } from './curves/line.js';
import { evenBreaks, nearestTurn } from './parameter-range.js';
import { SU, SURFACE_RESULT_SIZE, SV, type Foot, type Surface } from './surface.js';
import { isAnalytic } from './surfaces/analytic.js';
import { Plane } from './surfaces/plane.js';
import { COINCIDENCE } from './tolerances.js';
import { distance, hypot, norm, readVector, type Vec3 } from './vector.js';
import { WorkBudget } from './work-budget.js';

/** Offsets within one sample of a trace. The slacks bound how far the feet stray from the chord to the next sample. */
export const T = 0;
export const U = 1;
export const V = 2;
export const U_SLACK = 3;
export const V_SLACK = 4;
export const SAMPLE_SIZE = 5;

export interface TraceSamples {
  readonly samples: number[];
  /** The samples after which the foot jumps, as where the curve passes through a pole. */
  readonly jumps: number[];
  readonly largestDistance: number;
}

interface Station extends Foot {
  readonly t: number;
  readonly point: Vec3;
}

/** A piece is tame when the feet at its thirds are within this share of its length from those of a straight path. */
const TAME = 0.3;
/** A step over more than this share of a period could be mistaken for one the other way round. */
const LONGEST_STEP = 1 / 6;
/** A piece that is still not tame at this length, in mm, holds a jump. */
const SHORTEST_PIECE = 1e-7;
const MAX_DEPTH = 40;
const PIECES_PER_SPAN = 1000;
/** Straying below this share of a piece's length is rounding. */
const STRAIGHT = 1e-12;
/** A local descent that ends within this share of the step from its seed has not lost its way. */
const TRUSTED_DISTANCE = 1e-2;
/** The free parameter at a pole is taken this share of the first piece away from it. */
const BESIDE_POLE = 1e-3;

const derivatives = new Float64Array(SURFACE_RESULT_SIZE);

/** The foot moved by whole periods to lie next to (u, v). */
export function footNear(surface: Surface, foot: Foot, u: number, v: number): Foot {
  if (surface.u.period === 0 && surface.v.period === 0) return foot;
  return {
    u: nearestTurn(foot.u, u, surface.u.period),
    v: nearestTurn(foot.v, v, surface.v.period),
    distance: foot.distance,
  };
}

/** Walks along an arc and follows its foot over a surface, in steps that are nearly straight in (u, v). */
class TraceSampler implements TraceSamples {
  readonly samples: number[] = [];
  readonly jumps: number[] = [];
  largestDistance = 0;
  private readonly budget: WorkBudget;

  constructor(
    private readonly arc: Arc,
    private readonly surface: Surface,
  ) {
    const breaks = startingBreaks(arc);
    this.budget = new WorkBudget(PIECES_PER_SPAN * (breaks.length + 4), 'the path of an edge over its surface');
    let last = this.endStation(breaks[0], breaks[1], undefined);
    for (let i = 1; i < breaks.length; i++) last = this.walk(last, breaks[i], 0);
    this.samples.push(last.t, last.u, last.v, 0, 0);
  }

  /** Adds the samples from `start` up to, but without, the station at `to`, which it returns. */
  private walk(start: Station, to: number, depth: number): Station {
    this.budget.spend();
    const first = this.station(start.t + (to - start.t) / 3, start);
    const second = this.station(to - (to - start.t) / 3, first, start);
    const end = to === this.arc.to ? this.endStation(to, start.t, second) : this.station(to, second, first);
    const du = end.u - start.u;
    const dv = end.v - start.v;
    const uStray = Math.max(Math.abs(first.u - start.u - du / 3), Math.abs(second.u - end.u + du / 3));
    const vStray = Math.max(Math.abs(first.v - start.v - dv / 3), Math.abs(second.v - end.v + dv / 3));
    this.surface.evaluate(first.u, first.v, 1, derivatives);
    const stray = hypot(uStray * norm(readVector(derivatives, SU)), vStray * norm(readVector(derivatives, SV)));
    const length =
      distance(start.point, first.point) + distance(first.point, second.point) + distance(second.point, end.point);
    const stepsAreShort =
      this.isShortStep(start, first) && this.isShortStep(first, second) && this.isShortStep(second, end);
    if (stepsAreShort && stray <= STRAIGHT * length) {
      this.samples.push(start.t, start.u, start.v, 0, 0);
    } else if (stepsAreShort && stray <= TAME * length + SHORTEST_PIECE) {
      // A third of a piece strays about a ninth as far, so half leaves room.
      for (const { t, u, v } of [start, first, second]) this.samples.push(t, u, v, uStray / 2, vStray / 2);
    } else if (length > SHORTEST_PIECE && depth < MAX_DEPTH) {
      return this.walk(this.walk(start, (start.t + to) / 2, depth + 1), to, depth + 1);
    } else {
      this.jumps.push(this.samples.length / SAMPLE_SIZE);
      this.samples.push(start.t, start.u, start.v, 0, 0);
    }
    return end;
  }

  private isShortStep(a: Station, b: Station): boolean {
    const { u, v } = this.surface;
    const uShort = u.period === 0 || Math.abs(b.u - a.u) <= LONGEST_STEP * u.period;
    return uShort && (v.period === 0 || Math.abs(b.v - a.v) <= LONGEST_STEP * v.period);
  }

  /** With the station `before` the seed, the descent starts as far beyond the seed again. */
  private station(t: number, seed: Station | undefined, before?: Station): Station {
    const { surface } = this;
    const point = pointOnCurve(this.arc.curve, t);
    const lead = seed && before && surface.poles.length === 0 && this.isShortStep(before, seed) ? before : seed;
    let foot =
      seed && lead ? surface.projectFrom(point, 2 * seed.u - lead.u, 2 * seed.v - lead.v) : surface.project(point);
    const trusted = seed
      ? Math.max(2 * this.largestDistance, TRUSTED_DISTANCE * distance(point, seed.point))
      : Infinity;
    if (foot.distance > Math.max(COINCIDENCE, trusted) && !isAnalytic(surface)) {
      const searched = surface.project(point);
      if (searched.distance < foot.distance - COINCIDENCE) foot = searched;
    }
    if (seed) foot = footNear(surface, foot, seed.u, seed.v);
    this.largestDistance = Math.max(this.largestDistance, foot.distance);
    return { t, point, u: foot.u, v: foot.v, distance: foot.distance };
  }

  /** An end of the arc may lie on a pole or where two sides meet, so its foot is approached from inside. */
  private endStation(t: number, towards: number, seed: Station | undefined): Station {
    const inside = seed ?? this.station(t + (towards - t) / 3, undefined);
    const station = this.station(t, inside);
    if (this.surface.poles.length === 0) return station;
    const reach = Math.max(COINCIDENCE, 2 * station.distance, BESIDE_POLE ** 2 * distance(station.point, inside.point));
    const pole = this.surface.poles.find(({ point }) => distance(point, station.point) <= reach);
    if (!pole) return station;
    const beside = this.station(t + BESIDE_POLE * (towards - t), inside);
    return pole.fixed === 'v'
      ? { ...station, u: beside.u, v: this.nearestPoleLine('v', pole.point, beside.v) }
      : { ...station, u: this.nearestPoleLine('u', pole.point, beside.u), v: beside.v };
  }

  /** Two pole lines can be one point, as on a horn torus. */
  private nearestPoleLine(fixed: 'u' | 'v', point: Vec3, reference: number): number {
    const lines = this.surface.poles
      .filter((pole) => pole.fixed === fixed && distance(pole.point, point) <= COINCIDENCE)
      .map(({ at }) => nearestTurn(at, reference, this.surface[fixed].period));
    return lines.reduce((a, b) => (Math.abs(a - reference) <= Math.abs(b - reference) ? a : b));
  }
}

/** Pieces that are no wavier than a cubic. */
function startingBreaks({ curve, from, to }: Arc): number[] {
  if (curve instanceof Ellipse) return evenBreaks(from, to, Math.PI / 2);
  const breaks = curve.breaks(from, to);
  const parts = Math.ceil(curve.degree / 3);
  if (parts === 1 || from === to) return breaks;
  return [from, ...breaks.slice(1).flatMap((end, i) => evenBreaks(breaks[i], end, (end - breaks[i]) / parts).slice(1))];
}

export function sampleTrace(arc: Arc, surface: Surface): TraceSamples {
  if (!(arc.curve instanceof Line && surface instanceof Plane)) return new TraceSampler(arc, surface);
  const first = surface.project(pointOnCurve(arc.curve, arc.from));
  const last = surface.project(pointOnCurve(arc.curve, arc.to));
  const samples = [arc.from, first.u, first.v, 0, 0, arc.to, last.u, last.v, 0, 0];
  return { samples, jumps: [], largestDistance: Math.max(first.distance, last.distance) };
}
