import { ArcSet } from '../../geometry/arcs/arc-set.js';
import { derivativeOfCurve, pointOnCurve, wholeArc, type Arc, type Curve } from '../../geometry/curve.js';
import { descendOnCurve } from '../../geometry/curve-projection.js';
import { COINCIDENCE } from '../../geometry/tolerances.js';
import { distance, dot, norm, type Vec3 } from '../../geometry/vector.js';
import type { Edge, Vertex } from '../../model/topology-elements.js';
import { edgeArc } from '../edge-arc.js';

/** The ends of an image count as meeting when they are within this share of its size. */
const NEARLY_CLOSED = 1e-3;

/** The part of a pcurve's image between the feet of the edge's vertices: two arcs if it passes the image's ends. */
export function imageArcs(edge: Edge, curve: Curve): Arc[] {
  const whole = wholeArc(curve);
  if (!whole) return [inStepWithEdge(edge, curve) ?? followEdge(edge, curve)];
  const [low, high] = edge.sameSense ? [edge.start.point, edge.end.point] : [edge.end.point, edge.start.point];
  const first = pointOnCurve(curve, whole.from);
  const last = pointOnCurve(curve, whole.to);
  const gap = distance(first, last);
  const closed = gap <= COINCIDENCE + NEARLY_CLOSED * distance(first, pointOnCurve(curve, (whole.from + whole.to) / 2));
  if (edge.start === edge.end && (closed || edgeArc(edge).to > edgeArc(edge).from)) return [whole];
  const footOf = (point: Vec3, end: Vec3, atEnd: number): number => {
    if (distance(point, end) <= COINCIDENCE) return atEnd;
    const t = curve.project(point);
    return closed && distance(pointOnCurve(curve, t), end) <= gap + COINCIDENCE ? atEnd : t;
  };
  const from = footOf(low, first, whole.from);
  const to = footOf(high, last, whole.to);
  if (!closed || from < to) return [{ curve, from: Math.min(from, to), to: Math.max(from, to) }];
  return [
    { curve, from, to: whole.to },
    { curve, from: whole.from, to },
  ];
}

/** An image is in step with its edge when equal parameters give points within this share of the edge's size. */
const IN_STEP = 1e-2;

/** Most systems give a pcurve the parameters of the edge's own curve, which then lie next to the feet. */
function inStepWithEdge(edge: Edge, image: Curve): Arc | undefined {
  const { curve, from, to, rising } = edgeArc(edge);
  const third = from + (to - from) / 3;
  const reach = IN_STEP * distance(pointOnCurve(curve, from), pointOnCurve(curve, third));
  if ([from, third, to].some((t) => !(distance(pointOnCurve(curve, t), pointOnCurve(image, t)) < reach)))
    return undefined;
  const slack = IN_STEP * (to - from);
  const footOf = ({ point }: Vertex, t: number): number => footBetween(image, point, t, t - slack, t + slack);
  const [low, high] = rising ? [edge.start, edge.end] : [edge.end, edge.start];
  return { curve: image, from: footOf(low, from), to: footOf(high, to) };
}

/** The nearest point between two parameters, which `guess` is likely to lead to. */
function footBetween(image: Curve, point: Vec3, guess: number, from: number, to: number): number {
  const t = descendOnCurve(image, point, guess, from, to);
  if (distance(pointOnCurve(image, t), point) <= COINCIDENCE) return t;
  return new ArcSet([{ curve: image, from, to }]).nearest(point).t;
}

/** Each smooth piece of the edge is followed in this many steps. */
const STEPS_PER_PIECE = 2;

/** An unbounded image may wind round its surface, or run on past a pole, so only the edge can tell where it ends. */
function followEdge(edge: Edge, image: Curve): Arc {
  const { curve, from, to, rising } = edgeArc(edge);
  const breaks = curve.breaks(from, to);
  const way: Vec3[] = [rising ? edge.start.point : edge.end.point];
  for (let i = 1; i < breaks.length; i++) {
    for (let step = 1; step <= STEPS_PER_PIECE; step++) {
      way.push(pointOnCurve(curve, breaks[i - 1] + ((breaks[i] - breaks[i - 1]) * step) / STEPS_PER_PIECE));
    }
  }
  way[way.length - 1] = rising ? edge.end.point : edge.start.point;
  const anchor = (breaks[0] + breaks[1]) / 2;
  const start = image.project(way[1]);
  const sense = dot(derivativeOfCurve(image, start), derivativeOfCurve(curve, anchor)) < 0 ? -1 : 1;
  const stepTo = (t: number, previous: Vec3, next: Vec3, direction: number): number => {
    const speed = norm(derivativeOfCurve(image, t));
    if (!(speed > 0)) return t;
    const width = distance(previous, next) / speed;
    const guess = t + direction * width;
    return footBetween(image, next, guess, guess - 2 * width, guess + 2 * width);
  };
  const first = stepTo(start, way[1], way[0], -sense);
  let last = start;
  for (let i = 2; i < way.length; i++) last = stepTo(last, way[i - 1], way[i], sense);
  return { curve: image, from: Math.min(first, last), to: Math.max(first, last) };
}
