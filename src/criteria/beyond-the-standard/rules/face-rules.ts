import type { Entities } from '../../../model/entities.js';
import type { Edge, Face, Vertex } from '../../../model/topology-elements.js';
import { isOneOf, isTwoPointPolyline, type Rule } from './rule.js';

type Test<Subject> = Rule<Subject>['holds'];

function everyEdge(test: Test<Edge>): Test<Face> {
  return (face, entities) => {
    for (const { loop } of face.bounds) {
      if (loop.type === 'edge_loop') for (const { edge } of loop.edges) if (!test(edge, entities)) return false;
    }
    return true;
  };
}

/** An edge without a curve breaks another rule, or is broken; reading its curve tells which. */
function everyCurve(test: Test<number>): Test<Face> {
  return everyEdge(
    (edge, entities) => !entities.is(edge.id, 'edge_curve') || test(edge.writtenCurve ?? edge.curve.id, entities),
  );
}

function isAtCartesianPoint({ id, writtenPoint }: Vertex, entities: Entities): boolean {
  if (!isOneOf(entities, id, 'vertex_point')) return false;
  return isOneOf(entities, writtenPoint ?? entities.read(id, 'vertex_point').reference(1), 'cartesian_point');
}

function surfaceIs(...types: string[]): Test<Face> {
  return (face, entities) => {
    if (!entities.is(face.id, 'face_surface')) return true;
    const { id } = face.surface;
    return isOneOf(entities, id === face.id ? entities.read(id, 'face').reference(2) : id, ...types);
  };
}

function profileHolds(test: Test<number>): Test<Face> {
  return ({ surface }, entities) =>
    !entities.is(surface.id, 'swept_surface') ||
    test(entities.read(surface.id, 'swept_surface').reference(1), entities);
}

const isEdgeCurve = {
  demands: 'every edge must be an edge_curve',
  holds: everyEdge(({ id }, entities) => isOneOf(entities, id, 'edge_curve')),
};
const isFullPolyline: Test<number> = (curve, entities) => !isTwoPointPolyline(entities, curve);
const hasOnlyPcurves = everyCurve(
  (id, entities) =>
    !entities.is(id, 'surface_curve') ||
    entities
      .read(id, 'surface_curve')
      .references(2)
      .every((associated) => isOneOf(entities, associated, 'pcurve')),
);
const vertexLoopsAreCartesian: Omit<Rule<Face>, 'label'> = {
  demands: 'the vertex of a vertex loop must lie at a cartesian_point',
  holds: (face, entities) => face.bounds.every(({ loop }) => !loop.vertex || isAtCartesianPoint(loop.vertex, entities)),
};

export const ADVANCED_FACE_RULES: readonly Rule<Face>[] = [
  {
    label: 'WR1',
    demands: 'the surface must be elementary, swept or a B-spline',
    holds: surfaceIs('elementary_surface', 'b_spline_surface', 'swept_surface'),
  },
  { label: 'WR2', ...isEdgeCurve },
  {
    label: 'WR3',
    demands: 'every edge must lie on a line, conic, polyline, surface curve or B-spline',
    holds: everyCurve((id, entities) =>
      isOneOf(entities, id, 'line', 'conic', 'b_spline_curve', 'surface_curve', 'polyline'),
    ),
  },
  {
    label: 'WR4',
    demands: 'every vertex must lie at a cartesian_point',
    holds: everyEdge(
      ({ start, end }, entities) => isAtCartesianPoint(start, entities) && isAtCartesianPoint(end, entities),
    ),
  },
  {
    label: 'WR5',
    demands: 'no edge loop may be an oriented_path',
    holds: (face, entities) => face.bounds.every(({ loop }) => !entities.is(loop.id, 'oriented_path')),
  },
  {
    label: 'WR6',
    demands: 'a swept surface must sweep a line, conic, polyline or B-spline',
    holds: profileHolds((id, entities) => isOneOf(entities, id, 'line', 'conic', 'b_spline_curve', 'polyline')),
  },
  { label: 'WR7', ...vertexLoopsAreCartesian },
  {
    label: 'WR8',
    demands: 'every bound must be an edge loop or a vertex loop',
    holds: (face, entities) => face.bounds.every(({ loop }) => isOneOf(entities, loop.id, 'edge_loop', 'vertex_loop')),
  },
  {
    label: 'WR9',
    demands: 'a surface curve must be tied to its surfaces by pcurves',
    holds: (face, entities) => !entities.any('surface_curve') || hasOnlyPcurves(face, entities),
  },
  {
    label: 'WR10',
    demands: 'a polyline must have at least three points',
    holds: (face, entities) =>
      !entities.any('polyline') ||
      (profileHolds(isFullPolyline)(face, entities) && everyCurve(isFullPolyline)(face, entities)),
  },
];

export const FACETED_BREP_FACE_RULES: readonly Rule<Face>[] = [
  {
    label: 'WR3',
    demands: 'every face must be a face_surface on a plane',
    holds: (face, entities) => isOneOf(entities, face.id, 'face_surface') && surfaceIs('plane')(face, entities),
  },
  {
    label: 'WR4',
    demands: 'every face must have exactly one outer bound',
    holds: (face) => face.bounds.filter(({ outer }) => outer).length === 1,
  },
];

export const ELEMENTARY_BREP_FACE_RULES: readonly Rule<Face>[] = [
  {
    label: 'WR3',
    demands: 'every face must be a face_surface',
    holds: ({ id }, entities) => isOneOf(entities, id, 'face_surface'),
  },
  {
    label: 'WR4',
    demands: 'every face must lie on a plane, cylinder, cone, sphere or torus',
    holds: surfaceIs('elementary_surface'),
  },
  { label: 'WR5', ...isEdgeCurve },
  {
    label: 'WR6',
    demands: 'every edge must lie on a line, conic or polyline',
    holds: everyCurve((id, entities) => isOneOf(entities, id, 'line', 'conic', 'polyline')),
  },
  {
    label: 'WR7',
    demands: 'every vertex must be a vertex_point',
    holds: everyEdge(({ start, end }, entities) =>
      [start, end].every(({ id }) => isOneOf(entities, id, 'vertex_point')),
    ),
  },
  { label: 'WR8', demands: 'a polyline must have at least three points', holds: everyCurve(isFullPolyline) },
  { label: 'WR12', ...vertexLoopsAreCartesian },
];

export const ADVANCED_BREP_FACE_RULES: readonly Rule<Face>[] = [
  {
    label: 'WR3',
    demands: 'every face must be an advanced_face',
    holds: ({ id }, entities) => isOneOf(entities, id, 'advanced_face'),
  },
];
