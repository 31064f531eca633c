// Every criterion, one line each. The catalogue puts them in the standard's order.
export { shortLengthEdge } from './topology-related-to-nearly-degenerate-geometry/short-length-edge.js';
