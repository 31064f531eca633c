import {
  type CurvesAndSurfaces,
  readDefiningGeometry,
  readParameterSpaceCurves,
  withGeometryBeneath,
} from './elements/beneath.js';
import { elementsHidingOthers } from './elements/hidden.js';
import { ItemReader } from './elements/item-reader.js';
import { PartGeometry, RepresentationScope } from './elements/part-geometry.js';
import type { Entities } from './entities.js';
import type { BasicGeometry, CurveElement } from './geometry-elements.js';
import type { Part } from './part.js';
import type { Group } from './structure/structure.js';

/** Points closer than this always coincide, whatever uncertainty a file declares. */
const SMALLEST_EPSILON = 1e-6;

export interface PartSource {
  readonly entities: Entities;
  readonly group: Group;
  readonly positioning: ReadonlySet<number>;
  /** In a model of several files. */
  readonly file: string | undefined;
  readonly statedProperties: Part['statedProperties'];
}

export function loadPart({ entities, group, positioning, file, statedProperties }: PartSource): Part {
  const geometry = new PartGeometry(entities, file);
  const reader = new ItemReader(positioning);
  const roots = group.representations.map(({ id, units, items }) => ({
    scope: new RepresentationScope(geometry, id, units),
    items,
  }));
  for (const { scope, items } of roots) for (const item of items) reader.read(scope, item);

  const { topology, points, directions, placements, surfaces } = reader;
  const free = { points, directions, placements, curves: [...reader.curves], surfaces };
  const used = { curves: [...topology.usedCurves], surfaces: [...topology.usedSurfaces] };
  let all: CurvesAndSurfaces | undefined;
  let inParameterSpace: readonly CurveElement[] | undefined;
  let defining: BasicGeometry | undefined;
  return {
    name: group.name,
    datum: group.datum,
    epsilon: group.representations.reduce((most, { units }) => Math.max(most, units.uncertainty), SMALLEST_EPSILON),
    representations: group.representations,
    solids: [...topology.solids.values()],
    sweptSolids: reader.sweptSolids,
    shells: [...topology.shells.values()],
    faces: [...topology.faces.values()],
    loops: [...topology.loops.values()],
    edges: [...topology.edges.values()],
    vertices: [...topology.vertices.values()],
    usedCurves: used.curves,
    usedSurfaces: used.surfaces,
    get allCurves() {
      return (all ??= withGeometryBeneath(used)).curves;
    },
    get allSurfaces() {
      return (all ??= withGeometryBeneath(used)).surfaces;
    },
    free,
    unread: geometry.notices.length > 0 ? [...reader.unread, ...elementsHidingOthers(topology)] : reader.unread,
    notices: geometry.notices,
    entities,
    statedProperties,
    parameterSpaceCurves: () => (inParameterSpace ??= readParameterSpaceCurves(roots)),
    definingGeometry: () => (defining ??= readDefiningGeometry(roots, free, positioning)),
  };
}
