import { frameFromAxes } from '../../geometry/frame.js';
import { add, cross, norm, ORIGIN, scale, subtract, type Vec3 } from '../../geometry/vector.js';
import type { SurfaceElement } from '../geometry-elements.js';
import type { Instance } from '../instance.js';
import { readCartesianPoint } from '../placements.js';
import type { Edge, FaceBound, OrientedEdge, Vertex } from '../topology-elements.js';
import { lineThrough } from './build-curve.js';
import { planeAt } from './build-surface.js';
import { FileCurve } from './file-curve.js';
import { FileSurface } from './file-surface.js';
import type { Scope } from './scope.js';
import { FileEdge, FileVertex } from './topology.js';

/** Twice the area of a bound, along its normal (Newell's method). */
function areaVector({ loop, orientation }: FaceBound): Vec3 {
  const points = loop.edges.map((use) => (use.orientation ? use.edge.start : use.edge.end).point);
  const spokes = points.map((point) => subtract(point, points[0]));
  const sum = spokes.reduce((total, spoke, at) => add(total, cross(spoke, spokes[(at + 1) % spokes.length])), ORIGIN);
  return scale(sum, orientation ? 1 : -1);
}

/** The vertices, edges and planes that poly loops imply. */
export class Facets {
  private readonly vertices = new Map<string, Vertex>();
  private readonly edges = new Map<string, Edge>();

  sides(scope: Scope, loop: Instance): OrientedEdge[] {
    const written = loop.references(1).map((id) => this.vertex(scope, id));
    const corners = written.filter((corner, at) => corner !== written[(at + 1) % written.length]);
    if (corners.length < 2) throw loop.broken('has fewer than two distinct points');
    return corners.map((from, at) => {
      const edge = this.edge(scope, loop.id, from, corners[(at + 1) % corners.length]);
      return { id: loop.id, edge, orientation: edge.start === from };
    });
  }

  /** The plane of a plain face's largest loop, turned so that the loop runs anticlockwise. */
  plane(scope: Scope, face: Instance, bounds: readonly FaceBound[]): SurfaceElement {
    if (bounds.length === 0 || bounds.some(({ loop }) => loop.type !== 'poly_loop'))
      throw face.broken('has no surface');
    const largest = bounds
      .map((bound) => ({ bound, normal: areaVector(bound) }))
      .reduce((a, b) => (norm(b.normal) > norm(a.normal) ? b : a));
    if (norm(largest.normal) === 0) throw face.broken('has points that span no plane');
    const frame = frameFromAxes(largest.bound.loop.edges[0].edge.start.point, largest.normal);
    return new FileSurface(face.id, scope, planeAt(frame, scope.units), 'plane');
  }

  private vertex(scope: Scope, id: number): Vertex {
    const point = readCartesianPoint(scope.entities, id, scope.units.length);
    const key = point.join();
    const vertex = this.vertices.get(key) ?? new FileVertex(id, scope.representation, true, point, id);
    this.vertices.set(key, vertex);
    return vertex;
  }

  private edge(scope: Scope, id: number, from: Vertex, to: Vertex): Edge {
    const key = `${Math.min(from.id, to.id)} ${Math.max(from.id, to.id)}`;
    const edge =
      this.edges.get(key) ??
      new FileEdge(
        id,
        scope,
        from,
        to,
        true,
        new FileCurve(id, scope, lineThrough(from.point, to.point), 'line'),
        undefined,
      );
    this.edges.set(key, edge);
    return edge;
  }
}
