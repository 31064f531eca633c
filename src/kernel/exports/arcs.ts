import { ArcPiece } from '../arcs/arc-piece';
import { ArcSet } from '../arcs/arc-set';
import { ApproachSearch } from '../arcs/closest-approach';
import { mayRunTogether } from '../arcs/contact-bound';
import { Strand } from '../arcs/path-network';
import { nearPairs, separation } from '../arcs/piece-separation';
import { SelfContactSearch } from '../arcs/self-contact';
import { objectAt, piecesIn } from '../arguments';
import { post, postRecord } from '../base/mailbox';
import { giveBack, Numbers } from '../base/numbers';
import { Vec3 } from '../base/vector';
import { Curve, CurveFoot } from '../curves/curve';
import { Foot } from '../surfaces/parameter-plane';
import { Surface } from '../surfaces/surface';
import { ArcTrace, TracedArc } from '../traces/arc-trace';
import { surfaceGapBound } from '../traces/gap-bound';
import { GapSearch, sampledGap } from '../traces/gap-search';
import { meetUniformly } from '../traces/uniformity';

const point = new Vec3();
const onArc = new CurveFoot();
const foot = new Foot();

export function newArc(curve: Curve, from: f64, to: f64): TracedArc {
  return new TracedArc(curve, from, to);
}

/** Posts the start, the end, the chord, the sag and the spread. */
export function capsuleOfArc(arc: ArcPiece): void {
  postRecord(0, arc.start);
  postRecord(3, arc.end);
  post(6, arc.chord);
  post(7, arc.sag);
  post(8, arc.spread);
}

export function boxOfArc(arc: ArcPiece): void {
  postRecord(0, arc.box);
}

export function innerBreakOfArc(arc: ArcPiece): f64 {
  return arc.innerBreak();
}

export function separationOfArcs(a: ArcPiece, b: ArcPiece): f64 {
  return separation(a, b);
}

export function arcsMayRunTogether(a: ArcPiece, b: ArcPiece, reach: f64, length: f64): bool {
  return mayRunTogether(a, b, reach, length);
}

export function newArcSet(addresses: Numbers): ArcSet {
  return new ArcSet(piecesIn(addresses));
}

export function nearestOnArcs(set: ArcSet, x: f64, y: f64, z: f64, limit: f64): i32 {
  const index = set.nearest(point.set(x, y, z), limit, onArc);
  postRecord(0, onArc);
  return index;
}

export function nearPairsOfArcs(set: ArcSet, reach: f64): Numbers {
  return nearPairs(set, reach);
}

export function newApproachSearch(reach: f64, accuracy: f64, steps: i32): ApproachSearch {
  return new ApproachSearch(reach, accuracy, steps);
}

export function findApproach(search: ApproachSearch, a: ArcPiece, b: ArcPiece): bool {
  const found = search.search(a, b);
  postRecord(0, search.best);
  return found;
}

/** Each strand in the list is the address of an arc, and the nodes at its two ends. */
export function findSelfContacts(list: Numbers, horizon: f64, reach: f64, accuracy: f64, steps: i32): Numbers {
  const strands = new Array<Strand>(list.length / 3);
  for (let i = 0; i < strands.length; i++) {
    strands[i] = new Strand(objectAt<ArcPiece>(list, 3 * i), list.integerAt(3 * i + 1), list.integerAt(3 * i + 2));
  }
  giveBack(list);
  return new SelfContactSearch(strands, horizon, reach, accuracy, steps).contacts();
}

export function traceOfArc(arc: TracedArc, surface: Surface): ArcTrace {
  return arc.traceOn(surface);
}

export function largestDistanceOfTrace(trace: ArcTrace): f64 {
  return trace.largestDistance;
}

export function footOfTrace(trace: ArcTrace, t: f64): void {
  postRecord(0, trace.footAt(t, foot));
}

export function breaksOfTrace(trace: ArcTrace): Numbers {
  return trace.breaks();
}

export function sampledGapOfTrace(trace: ArcTrace): f64 {
  return sampledGap(trace);
}

export function gapBoundOfArc(arc: ArcPiece, surface: Surface): f64 {
  return surfaceGapBound(arc, surface);
}

/** Posts the parameter, the gap and the two feet. */
export function findWidestGap(arc: TracedArc, first: Surface, second: Surface | null, floor: f64): void {
  const search = new GapSearch(arc, first, second, floor);
  search.run();
  post(0, search.t);
  post(1, search.value);
  postRecord(2, search.firstFoot);
  postRecord(5, search.secondFoot);
}

export function surfacesMeetUniformly(arc: ArcPiece, first: Surface, second: Surface, inCurvatureToo: bool): bool {
  return meetUniformly(arc, first, second, inCurvatureToo);
}
