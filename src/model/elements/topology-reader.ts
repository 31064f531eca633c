import { BrokenEntity, intact, type OrBroken } from '../broken.js';
import type { CurveElement, SurfaceElement } from '../geometry-elements.js';
import type { Instance } from '../instance.js';
import type {
  Edge,
  Face,
  FaceBound,
  Loop,
  OrientedEdge,
  OrientedFace,
  Shell,
  Solid,
  Vertex,
  Void,
} from '../topology-elements.js';
import { Facets } from './facets.js';
import { FileSurface } from './file-surface.js';
import { readPoint } from './points.js';
import type { Scope } from './scope.js';
import { FileEdge, FileFace, FileLoop, FileShell, FileSolid, FileVertex } from './topology.js';

/** Reads every member even if one is broken, so that the sound ones are still inspected. */
function readEach<T>(scope: Scope, ids: readonly number[], read: (id: number) => T): T[] {
  // Unlike `map`, this gives V8 one kind of array, even if it is empty.
  const members = new Array<T>(ids.length);
  let broken: BrokenEntity | undefined;
  ids.forEach((id, at) => {
    const member = scope.attempt(() => read(id));
    if (member instanceof BrokenEntity) broken ??= member;
    else members[at] = member;
  });
  if (broken) throw broken;
  return members;
}

/** One attribute of an entity that may be broken as a whole. */
function attribute<T>(scope: Scope, instance: OrBroken<Instance>, read: (instance: Instance) => T): OrBroken<T> {
  return instance instanceof BrokenEntity ? instance : scope.attempt(() => read(instance));
}

function remember<T>(known: Map<number, T>, id: number, element: T): T {
  known.set(id, element);
  return element;
}

/** Reads the topology of one part, each entity once. */
export class TopologyReader {
  readonly solids = new Map<number, Solid>();
  readonly shells = new Map<number, Shell>();
  readonly faces = new Map<number, Face>();
  readonly loops = new Map<number, Loop>();
  readonly edges = new Map<number, FileEdge>();
  readonly vertices = new Map<number, Vertex>();
  readonly usedCurves = new Set<CurveElement>();
  readonly usedSurfaces = new Set<SurfaceElement>();
  private readonly facets = new Facets();

  solid(scope: Scope, id: number): Solid {
    const known = this.solids.get(id);
    if (known) return known;
    const instance = scope.attempt(() => scope.entities.read(id, 'manifold_solid_brep'));
    const hasVoids = scope.entities.is(id, 'brep_with_voids');
    const outer = attribute(scope, instance, (solid) => this.outerShell(scope, solid.reference(1)));
    const readVoid = (shell: number): Void => this.orientedShell(scope, shell, 'closed_shell');
    const voids = attribute(scope, instance, (solid) =>
      hasVoids ? readEach(scope, solid.references(2), readVoid) : [],
    );
    return remember(this.solids, id, new FileSolid(id, scope.representation, hasVoids, outer, voids));
  }

  /** `assumed` is the type that a shell counts as if it is missing. */
  orientedShell(scope: Scope, id: number, assumed: Shell['type']): Void {
    const { entities } = scope;
    if (!entities.is(id, 'oriented_closed_shell') && !entities.is(id, 'oriented_open_shell')) {
      return { id, shell: this.shell(scope, id, assumed), orientation: true };
    }
    const wrapper = entities.read(id, 'connected_face_set');
    const inner = scope.nested(id, wrapper.type, () => this.orientedShell(scope, wrapper.reference(2), assumed));
    return { id, shell: inner.shell, orientation: wrapper.flag(3) === inner.orientation };
  }

  orientedFace(scope: Scope, id: number): OrientedFace {
    if (!scope.entities.is(id, 'oriented_face')) return { face: this.face(scope, id), orientation: true };
    const wrapper = scope.entities.read(id, 'oriented_face');
    const inner = scope.nested(id, wrapper.type, () => this.orientedFace(scope, wrapper.reference(2)));
    return { face: inner.face, orientation: wrapper.flag(3) === inner.orientation };
  }

  loop(scope: Scope, id: number): Loop {
    const known = this.loops.get(id);
    if (known) return known;
    const instance = scope.attempt(() => scope.entities.read(id, 'loop'));
    const written = scope.entities.subtypeOf(id, 'loop');
    const type = written === 'vertex_loop' || written === 'poly_loop' ? written : 'edge_loop';
    const vertex =
      type === 'vertex_loop' ? attribute(scope, instance, (loop) => this.vertex(scope, loop.reference(1))) : undefined;
    const edges = attribute(scope, instance, (loop) => {
      if (type === 'vertex_loop') return [];
      if (type === 'poly_loop') return this.facets.sides(scope, loop);
      return readEach(scope, loop.references(1), (use) => this.orientedEdge(scope, use));
    });
    return remember(this.loops, id, new FileLoop(id, scope.representation, type, edges, vertex));
  }

  orientedEdge(scope: Scope, id: number): OrientedEdge {
    const { entities } = scope;
    if (entities.is(id, 'edge_curve') || entities.is(id, 'subedge'))
      return { id, edge: this.edge(scope, id), orientation: true };
    const use = entities.read(id, 'oriented_edge');
    const element = use.reference(3);
    if (!entities.is(element, 'oriented_edge'))
      return { id, edge: this.edge(scope, element), orientation: use.flag(4) };
    const inner = scope.nested(id, use.type, () => this.orientedEdge(scope, element));
    return { id, edge: inner.edge, orientation: use.flag(4) === inner.orientation };
  }

  vertex(scope: Scope, id: number): Vertex {
    const known = this.vertices.get(id);
    if (known) return known;
    const written = scope.attempt(() => scope.entities.read(id, 'vertex_point').reference(1));
    const point = scope.attempt(() => readPoint(scope, intact(written)));
    const writtenPoint = typeof written === 'number' ? written : undefined;
    return remember(this.vertices, id, new FileVertex(id, scope.representation, false, point, writtenPoint));
  }

  /** A reversed outer shell is the same shell with its faces turned. */
  private outerShell(scope: Scope, id: number): Shell {
    const { shell, orientation } = this.orientedShell(scope, id, 'closed_shell');
    if (orientation) return shell;
    const turned = scope.attempt(() => shell.faces.map((use) => ({ face: use.face, orientation: !use.orientation })));
    return remember(this.shells, shell.id, new FileShell(shell.id, shell.representation, shell.type, turned));
  }

  private shell(scope: Scope, id: number, assumed: Shell['type']): Shell {
    const known = this.shells.get(id);
    if (known) return known;
    const { entities } = scope;
    const type = (['closed_shell', 'open_shell', 'connected_face_set'] as const).find((name) => entities.is(id, name));
    const faces = scope.attempt(() =>
      readEach(scope, entities.read(id, 'connected_face_set').references(1), (face) => this.orientedFace(scope, face)),
    );
    return remember(this.shells, id, new FileShell(id, scope.representation, type ?? assumed, faces));
  }

  private face(scope: Scope, id: number): Face {
    const known = this.faces.get(id);
    if (known) return known;
    const instance = scope.attempt(() => scope.entities.read(id, 'face'));
    const bounds = attribute(scope, instance, (face) =>
      readEach(scope, face.references(1), (bound) => this.bound(scope, bound)),
    );
    const carrier = attribute(scope, instance, (face) => this.inherited(scope, face, 'subface', 2));
    const plain = !(carrier instanceof BrokenEntity) && carrier.type === 'face';
    const written = attribute(scope, carrier, (face) =>
      plain ? this.facets.plane(scope, face, intact(bounds)) : scope.surface(face.reference(2)),
    );
    const surface = written instanceof BrokenEntity ? new FileSurface(id, scope, written) : written;
    const sameSense = attribute(scope, carrier, (face) => plain || face.flag(3));
    this.usedSurfaces.add(surface);
    return remember(this.faces, id, new FileFace(id, scope.representation, bounds, surface, sameSense));
  }

  private bound(scope: Scope, id: number): FaceBound {
    const bound = scope.entities.read(id, 'face_bound');
    const loop = this.loop(scope, bound.reference(1));
    return { id, loop, orientation: bound.flag(2), outer: bound.type === 'face_outer_bound' };
  }

  private edge(scope: Scope, id: number): Edge {
    const known = this.edges.get(id);
    if (known) return known;
    const instance = scope.attempt(() => scope.entities.read(id, 'edge'));
    const start = attribute(scope, instance, (edge) => this.vertex(scope, edge.reference(1)));
    const end = attribute(scope, instance, (edge) => this.vertex(scope, edge.reference(2)));
    const carrier = attribute(scope, instance, (edge) => this.inherited(scope, edge, 'subedge', 3));
    const written = attribute(scope, carrier, (edge) => edge.reference(3));
    const sameSense = attribute(scope, carrier, (edge) => edge.flag(4));
    if (written instanceof BrokenEntity) {
      return remember(this.edges, id, new FileEdge(id, scope, start, end, sameSense, written, undefined));
    }
    const curve = scope.curve(written);
    this.usedCurves.add(curve);
    return remember(this.edges, id, new FileEdge(id, scope, start, end, sameSense, curve, written));
  }

  /** A subedge or subface has the geometry of its parent. */
  private inherited(scope: Scope, instance: Instance, type: 'subedge' | 'subface', parentAt: number): Instance {
    if (instance.type !== type) return instance;
    const parent = scope.entities.read(instance.reference(parentAt), type === 'subedge' ? 'edge' : 'face');
    if (parent.type.startsWith('oriented_')) throw instance.broken('has an oriented parent, which is not supported');
    return scope.nested(instance.id, type, () => this.inherited(scope, parent, type, parentAt));
  }
}
