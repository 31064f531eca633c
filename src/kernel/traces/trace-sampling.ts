import { ArcPiece } from '../arcs/arc-piece';
import { acrossOf } from '../base/direction';
import { Frame } from '../base/frame';
import { borrow, giveBack, keep, NO_NUMBERS, Numbers } from '../base/numbers';
import { evenBreaks, nearestTurn } from '../base/parameter-range';
import { COINCIDENCE, QUADRANT } from '../base/tolerances';
import { distance, dot, hypot, norm, Vec3 } from '../base/vector';
import { WorkBudget } from '../base/work-budget';
import { Arc } from '../curves/curve';
import { Ellipse } from '../curves/ellipse';
import { Line } from '../curves/line';
import { sampleAt } from '../search/peak-search';
import { Foot, Uv } from '../surfaces/parameter-plane';
import { Plane } from '../surfaces/plane';
import { Pole, Surface, SurfaceJet } from '../surfaces/surface';

/** Offsets within one sample of a trace. The slacks bound how far the feet stray from the chord to the next sample. */
export const SAMPLE_T = 0;
export const SAMPLE_U = 1;
export const SAMPLE_V = 2;
export const U_SLACK = 3;
export const V_SLACK = 4;
export const SAMPLE_SIZE = 5;

/** A piece is tame when the feet at its thirds are within this share of its length from those of a straight path. */
const TAME: f64 = 0.3;

/** A step over more than this share of a period could be mistaken for one the other way round. */
const LONGEST_STEP: f64 = 1.0 / 6;

/** A piece that is still not tame at this length, in mm, holds a jump. */
const SHORTEST_PIECE: f64 = 1e-7;
const MAX_DEPTH = 40;
const PIECES_PER_SPAN = 1000;

/** Straying below this share of a piece's length is rounding. */
const STRAIGHT: f64 = 1e-12;

/** A local descent that ends within this share of the step from its seed has not lost its way. */
const TRUSTED_DISTANCE: f64 = 1e-2;

/** The free parameter at a pole is taken this share of the first piece away from it. */
const BESIDE_POLE: f64 = 1e-3;

/** In radians, a little over a sixth of a turn. With three steps even a short arc is close to its chords. */
const LONGEST_STEP_ON_ELLIPSE: f64 = 1.05;
const FEWEST_STEPS_ON_ELLIPSE = 3;

/** A point of the arc, and its foot. */
@unmanaged
class Station extends Foot {
  t: f64 = NaN;
  readonly point: Vec3 = new Vec3();
}

/** Where the walk has got to, and the thirds and the end of the piece that it tries next. */
const start = new Station();
const first = new Station();
const second = new Station();
const end = new Station();
const beside = new Station();
const searched = new Foot();
const jet = SurfaceJet.create();
const budget = new WorkBudget(0, 'the path of an edge over its surface');

/** The foot of an arc followed over a surface, in steps that are nearly straight in (u, v). */
export class TraceSamples {
  /** `SAMPLE_SIZE` numbers each, by rising parameter. */
  samples: Numbers = borrow();
  /** The offsets of the samples after which the foot jumps, as where the curve passes through a pole. */
  jumps: Numbers = NO_NUMBERS;
  /** The largest distance at any point that was looked at: a lower bound of the gap. */
  largestDistance: f64 = 0;

  constructor(
    readonly arc: ArcPiece,
    readonly surface: Surface,
  ) {
    if (arc.curve instanceof Line && surface instanceof Plane) {
      this.add(this.station(arc.from, null, null, start), 0, 0);
      this.station(arc.to, null, null, start);
    } else if (arc.curve instanceof Ellipse && surface instanceof Plane) {
      this.followEllipse(arc.curve as Ellipse, (surface as Plane).frame);
    } else {
      const breaks = startingBreaks(arc);
      budget.stepsLeft = i32(Math.min(i32.MAX_VALUE, f64(PIECES_PER_SPAN) * (breaks.length + 4)));
      this.station(arc.from + (breaks[1] - arc.from) / 3, null, null, first);
      this.endStation(arc.from, breaks[1], first, start);
      for (let i = 1; i < breaks.length; i++) this.walk(breaks[i], 0);
      giveBack(breaks);
    }
    this.add(start, 0, 0);
    this.samples = keep(this.samples);
  }

  /** Each coordinate is a sinusoid, which strays from a chord by at most its amplitude times h^2 / 8. */
  private followEllipse(ellipse: Ellipse, plane: Frame): void {
    const arc = this.arc;
    const width = arc.to - arc.from;
    const steps = max(FEWEST_STEPS_ON_ELLIPSE, i32(Math.ceil(width / LONGEST_STEP_ON_ELLIPSE)));
    const share = ((width / steps) * (width / steps)) / 8;
    const uSlack = share * amplitudeAlong(ellipse, plane.x);
    const vSlack = share * amplitudeAlong(ellipse, plane.y);
    for (let i = 0; i < steps; i++)
      this.add(this.station(arc.from + (width * i) / steps, null, null, start), uSlack, vSlack);
    this.station(arc.to, null, null, start);
  }

  /** Adds the samples from `start` up to, but without, the station at `to`, which becomes the start. */
  private walk(to: f64, depth: i32): void {
    budget.spend();
    this.station(start.t + (to - start.t) / 3, start, null, first);
    this.station(to - (to - start.t) / 3, first, start, second);
    if (to === this.arc.to) this.endStation(to, start.t, second, end);
    else this.station(to, second, first, end);
    const du = end.u - start.u;
    const dv = end.v - start.v;
    const uStray = Math.max(Math.abs(first.u - start.u - du / 3), Math.abs(second.u - end.u + du / 3));
    const vStray = Math.max(Math.abs(first.v - start.v - dv / 3), Math.abs(second.v - end.v + dv / 3));
    this.surface.evaluate(first.u, first.v, 1, 0, 0, jet);
    const stray = hypot(uStray * norm(jet.su), vStray * norm(jet.sv));
    const length =
      distance(start.point, first.point) + distance(first.point, second.point) + distance(second.point, end.point);
    const stepsAreShort = this.isShort(start, first) && this.isShort(first, second) && this.isShort(second, end);
    if (stepsAreShort && stray <= STRAIGHT * length) {
      this.add(start, 0, 0);
    } else if (stepsAreShort && stray <= TAME * length + SHORTEST_PIECE) {
      // A third of a piece strays about a ninth as far, so half leaves room.
      this.add(start, uStray / 2, vStray / 2);
      this.add(first, uStray / 2, vStray / 2);
      this.add(second, uStray / 2, vStray / 2);
    } else if (length > SHORTEST_PIECE && depth < MAX_DEPTH) {
      this.walk((start.t + to) / 2, depth + 1);
      return this.walk(to, depth + 1);
    } else {
      if (this.jumps === NO_NUMBERS) this.jumps = new Numbers();
      this.jumps.push(this.samples.length);
      this.add(start, 0, 0);
    }
    start.copy(end);
    start.t = end.t;
    start.point.copy(end.point);
  }

  private add(station: Station, uSlack: f64, vSlack: f64): void {
    const at = this.samples.length;
    const samples = this.samples.resize(at + SAMPLE_SIZE);
    samples[at + SAMPLE_T] = station.t;
    samples[at + SAMPLE_U] = station.u;
    samples[at + SAMPLE_V] = station.v;
    samples[at + U_SLACK] = uSlack;
    samples[at + V_SLACK] = vSlack;
  }

  private isShort(a: Uv, b: Uv): bool {
    const uPeriod = this.surface.u.period;
    const vPeriod = this.surface.v.period;
    const uShort = uPeriod === 0 || Math.abs(b.u - a.u) <= LONGEST_STEP * uPeriod;
    return uShort && (vPeriod === 0 || Math.abs(b.v - a.v) <= LONGEST_STEP * vPeriod);
  }

  /** With the station `before` the seed, the descent starts as far beyond the seed again. */
  private station(t: f64, seed: Station | null, before: Station | null, out: Station): Station {
    const surface = this.surface;
    const point = this.arc.curve.pointAt(t, 0, out.point);
    out.t = t;
    if (seed) {
      let lead: Station = seed;
      if (before && surface.poles.length === 0 && this.isShort(before, seed)) lead = before;
      surface.projectFrom(point, 2 * seed.u - lead.u, 2 * seed.v - lead.v, out);
      const trusted = Math.max(2 * this.largestDistance, TRUSTED_DISTANCE * distance(point, seed.point));
      const isDoubtful = out.distance > Math.max(COINCIDENCE, trusted) && !surface.isAnalytic();
      if (isDoubtful && surface.project(point, searched).distance < out.distance - COINCIDENCE) out.copy(searched);
      surface.moveNear(out, seed.u, seed.v);
    } else surface.project(point, out);
    this.largestDistance = Math.max(this.largestDistance, out.distance);
    return out;
  }

  /** An end of the arc may lie on a pole or where two sides meet, so its foot is approached from inside. */
  private endStation(t: f64, towards: f64, inside: Station, out: Station): void {
    const poles = this.surface.poles;
    this.station(t, inside, null, out);
    const withinStep = BESIDE_POLE * BESIDE_POLE * distance(out.point, inside.point);
    const reach = Math.max(COINCIDENCE, Math.max(2 * out.distance, withinStep));
    for (let i = 0; i < poles.length; i++) {
      const pole = poles[i];
      if (!(distance(pole.point, out.point) <= reach)) continue;
      this.station(t + BESIDE_POLE * (towards - t), inside, null, beside);
      out.moveAlong(
        pole.fixed,
        this.nearestPoleLine(pole, beside.along(pole.fixed)),
        beside.along(acrossOf(pole.fixed)),
      );
      return;
    }
  }

  /** Two pole lines can be one point, as on a horn torus. */
  private nearestPoleLine(pole: Pole, reference: f64): f64 {
    const poles = this.surface.poles;
    let nearest: f64 = Infinity;
    for (let i = 0; i < poles.length; i++) {
      if (poles[i].fixed !== pole.fixed || distance(poles[i].point, pole.point) > COINCIDENCE) continue;
      const line = nearestTurn(poles[i].at, reference, this.surface.range(pole.fixed).period);
      if (Math.abs(line - reference) < Math.abs(nearest - reference)) nearest = line;
    }
    return nearest;
  }
}

function amplitudeAlong(ellipse: Ellipse, axis: Vec3): f64 {
  return hypot(ellipse.semiAxis1 * dot(ellipse.frame.x, axis), ellipse.semiAxis2 * dot(ellipse.frame.y, axis));
}

/** Pieces that are no wavier than a cubic. */
function startingBreaks(arc: Arc): Numbers {
  if (arc.curve instanceof Ellipse) return evenBreaks(arc.from, arc.to, QUADRANT);
  const breaks = arc.breaks();
  const parts = (arc.curve.degree + 2) / 3;
  if (parts === 1 || arc.from === arc.to) return breaks;
  const finer = borrow();
  finer.push(arc.from);
  for (let piece = 1; piece < breaks.length; piece++) {
    for (let i = 1; i <= parts; i++) finer.push(sampleAt(breaks, piece, i, parts));
  }
  giveBack(breaks);
  return finer;
}
