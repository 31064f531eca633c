import { BrokenEntity } from '../broken.js';
import type {
  CurveElement,
  DirectionElement,
  PlacementElement,
  PointElement,
  SurfaceElement,
} from '../geometry-elements.js';
import { classifyItem } from '../item-class.js';
import type { UnreadItem } from '../part.js';
import type { SweptSolid } from '../swept-solid.js';
import { FileDirection, FilePlacement, FilePoint } from './points.js';
import type { Scope } from './scope.js';
import { directrixOf, FileSweptSolid } from './swept-solid.js';
import { TopologyReader } from './topology-reader.js';

/** Entities that do nothing but list others in their first attribute after the name. */
const COLLECTIONS = [
  'geometric_set',
  'shell_based_surface_model',
  'face_based_surface_model',
  'shell_based_wireframe_model',
  'edge_based_wireframe_model',
  'connected_edge_set',
  'wire_shell',
  'path',
];

/** Reads the items of a part's representations, and sorts them by kind. */
export class ItemReader {
  readonly topology = new TopologyReader();
  readonly points: PointElement[] = [];
  readonly directions: DirectionElement[] = [];
  readonly placements: PlacementElement[] = [];
  readonly curves = new Set<CurveElement>();
  readonly surfaces: SurfaceElement[] = [];
  readonly sweptSolids: SweptSolid[] = [];
  readonly unread: UnreadItem[] = [];
  private readonly seen = new Set<number>();

  constructor(private readonly positioning: ReadonlySet<number>) {}

  read(scope: Scope, id: number): void {
    if (this.seen.has(id)) return;
    this.seen.add(id);
    const outcome = scope.attempt(() => this.readItem(scope, id));
    if (outcome instanceof BrokenEntity)
      this.unread.push({ kind: 'other', id, representation: scope.representation, reason: outcome.message });
  }

  private readItem(scope: Scope, id: number): void {
    const { entities } = scope;
    const itemClass = classifyItem(entities, id);
    if (itemClass === 'aside' || itemClass === 'mapping' || itemClass === 'triangles') return;
    if (itemClass === 'unknown') {
      const problem = entities.step.has(id)
        ? `is of type ${entities.typeName(id)}, which is not supported`
        : 'is missing from the file';
      throw new BrokenEntity(id, 'shape item', problem);
    }
    if (this.readGeometry(scope, id) || this.readTopology(scope, id)) return;
    const collection = COLLECTIONS.find((type) => entities.is(id, type));
    if (collection === undefined) return;
    const members = entities.read(id, collection).references(1);
    scope.nested(id, collection, () => members.forEach((member) => this.read(scope, member)));
  }

  private readGeometry(scope: Scope, id: number): boolean {
    const is = (type: string): boolean => scope.entities.is(id, type);
    if (is('point')) this.points.push(new FilePoint(id, scope));
    else if (is('direction')) this.directions.push(new FileDirection(id, scope));
    else if (is('axis1_placement') || is('axis2_placement_3d'))
      this.placements.push(new FilePlacement(id, scope, this.positioning.has(id)));
    else if (is('curve')) {
      this.curves.add(scope.curve(id));
      this.topology.usedCurves.add(scope.curve(id));
    } else if (is('surface')) {
      this.surfaces.push(scope.surface(id));
      this.topology.usedSurfaces.add(scope.surface(id));
    } else if (is('swept_area_solid') || is('swept_disk_solid')) this.readSweptSolid(scope, id);
    else return false;
    return true;
  }

  private readTopology(scope: Scope, id: number): boolean {
    const { topology } = this;
    const is = (type: string): boolean => scope.entities.is(id, type);
    if (is('manifold_solid_brep')) topology.solid(scope, id);
    else if (is('connected_face_set')) topology.orientedShell(scope, id, 'open_shell');
    else if (is('face')) topology.orientedFace(scope, id);
    else if (is('loop')) topology.loop(scope, id);
    else if (is('edge')) topology.orientedEdge(scope, id);
    else if (is('vertex')) topology.vertex(scope, id);
    else if (is('vertex_shell')) topology.loop(scope, scope.entities.read(id, 'vertex_shell').reference(1));
    else return false;
    return true;
  }

  private readSweptSolid(scope: Scope, id: number): void {
    const solid = new FileSweptSolid(id, scope);
    this.sweptSolids.push(solid);
    const { sweep } = solid;
    const directrix = directrixOf(sweep);
    if (directrix) this.topology.usedCurves.add(directrix);
    if ('area' in sweep) this.topology.usedSurfaces.add(sweep.area);
    if ('referenceSurface' in sweep) this.topology.usedSurfaces.add(sweep.referenceSurface);
  }
}
