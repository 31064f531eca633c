import { ArcTrace } from '../geometry/arc-trace.js';
import type { Surface } from '../geometry/surface.js';
import type { Edge } from '../model/topology-elements.js';
import { cached } from './cache.js';
import { edgeArc } from './edge-arc.js';

const tracesOf = cached((_edge: Edge): ArcTrace[] => []);

/** The feet of an edge on a surface. Worked out once, so both uses of a seam share it. */
export function traceEdge(edge: Edge, surface: Surface): ArcTrace {
  const traces = tracesOf(edge);
  let trace = traces.find((known) => known.surface === surface);
  if (!trace) traces.push((trace = new ArcTrace(edgeArc(edge), surface)));
  return trace;
}
