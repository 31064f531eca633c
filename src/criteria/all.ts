// Every criterion, one line each. The catalogue puts them in the standard's order.
export { inconsistentEdgeAndCurveDirections } from './erroneous-topology-and-geometry-relationship/inconsistent-edge-and-curve-directions.js';
export { disconnectedFaceSet } from './erroneous-topology/disconnected-face-set.js';
export { inconsistentAdjacentFaceNormals } from './erroneous-topology/inconsistent-adjacent-face-normals.js';
export { openClosedShell } from './erroneous-topology/open-closed-shell.js';
export { openEdgeLoop } from './erroneous-topology/open-edge-loop.js';
export { freeEdge } from './inapt-topology/free-edge.js';
export { nonManifoldAtEdge } from './inapt-topology/non-manifold-at-edge.js';
export { nonManifoldAtVertex } from './inapt-topology/non-manifold-at-vertex.js';
export { overUsedVertex } from './inapt-topology/over-used-vertex.js';
export { shortLengthEdge } from './topology-related-to-nearly-degenerate-geometry/short-length-edge.js';
