// The package gives its TypeScript source as its types, which does not compile as a dependency. tsconfig.json points here.
import type Delaunator from 'delaunator';

export default class Constrainautor {
  /** Flips the triangulation's edges in place until it has all of `edges`. Throws if one crosses an edge or a point. */
  constructor(triangulation: Delaunator<ArrayLike<number>>, edges: readonly [number, number][]);
  isConstrained(halfedge: number): boolean;
}
