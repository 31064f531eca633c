import { ArcTrace } from '../geometry/arc-trace.js';
import type { Surface } from '../geometry/surface.js';
import type { Edge } from '../model/topology-elements.js';
import { cached } from './cache.js';
import { edgeArc } from './edge-arc.js';

const tracesOf = cached((_edge: Edge): { traces: readonly ArcTrace[] } => ({ traces: [] }));

/** The feet of an edge on a surface. Worked out once, so both uses of a seam share it. */
export function traceEdge(edge: Edge, surface: Surface): ArcTrace {
  const known = tracesOf(edge);
  for (const trace of known.traces) if (trace.surface === surface) return trace;
  const trace = new ArcTrace(edgeArc(edge), surface);
  // A list that is made to size takes a fraction of the room of one that has grown.
  known.traces = known.traces.concat(trace);
  return trace;
}
