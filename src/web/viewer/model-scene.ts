import {
  Box3,
  DoubleSide,
  Group,
  LineBasicMaterial,
  LineSegments,
  Mesh,
  MeshPhongMaterial,
  Points,
  PointsMaterial,
  Vector3,
  type Matrix4,
  type MeshPhongMaterialParameters,
  type Object3D,
  Raycaster,
} from 'three';
import type { PartShape } from './read-glb.js';

/** Muted, so that the colours of defects stand alone. */
const PART_COLOURS = ['#b4c0cf', '#a9c4bf', '#cfc8b8', '#9db1cc', '#c5c7cc', '#b5c3a8', '#8fa3b3', '#d3d9e0'];

const OUTLINE_POINTS = 20_000;
/** A true point may lie this far beneath the mesh, as a share of the part's size. */
const MESH_SLACK = 3e-3;

interface Instance {
  readonly shape: PartShape;
  readonly placement: Matrix4;
  readonly group: Group;
  readonly colour: MeshPhongMaterial;
  readonly skin: Mesh | undefined;
  readonly edges: LineSegments | undefined;
}

export function skinMaterial(parameters: MeshPhongMaterialParameters): MeshPhongMaterial {
  // The offset pushes faces back, so that their edges are drawn over them.
  const offset = { polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 2 };
  return new MeshPhongMaterial({ side: DoubleSide, specular: '#2a2a2a', shininess: 40, ...offset, ...parameters });
}

export function placed<Placed extends Object3D>(object: Placed, placement: Matrix4): Placed {
  object.matrixAutoUpdate = false;
  object.matrix.copy(placement);
  return object;
}

export function boundsOf({ triangles, lines, points }: PartShape): Box3 {
  const bounds = new Box3();
  for (const layer of [triangles, lines, points]) {
    if (layer && !layer.geometry.boundingBox) layer.geometry.computeBoundingBox();
    if (layer?.geometry.boundingBox) bounds.union(layer.geometry.boundingBox);
  }
  return bounds;
}

/** Every use of every part, which can be faded around one of them. */
export class ModelScene {
  readonly root = new Group();
  /** Without construction geometry, unless there is nothing else. */
  readonly bounds = new Box3();
  readonly #instances: Instance[] = [];
  readonly #showDatums: boolean;
  readonly #pale = skinMaterial({ color: '#a9b1bc', emissive: '#8b919b' });
  readonly #glass = skinMaterial({
    color: '#9fb0c4',
    transparent: true,
    opacity: 0.1,
    depthWrite: false,
    polygonOffsetFactor: 2,
    polygonOffsetUnits: 64,
  });
  readonly #darkEdges = new LineBasicMaterial({ color: '#273242' });
  readonly #paleEdges = new LineBasicMaterial({ color: '#66748a' });
  readonly #faintEdges = new LineBasicMaterial({ color: '#66748a', transparent: true, opacity: 0.25 });

  constructor(readonly shapes: readonly PartShape[]) {
    const colours = PART_COLOURS.map((color) => skinMaterial({ color }));
    const dots = new PointsMaterial({ color: '#273242', size: 4, sizeAttenuation: false });
    this.#showDatums = shapes.every((shape) => shape.datum);
    for (const [index, shape] of shapes.entries()) {
      for (const placement of shape.placements) {
        const skin = shape.triangles && new Mesh(shape.triangles.geometry);
        const edges = shape.lines && new LineSegments(shape.lines.geometry);
        const points = !skin && !edges && shape.points && new Points(shape.points.geometry, dots);
        const group = placed(new Group(), placement);
        for (const layer of [skin, edges, points]) if (layer) group.add(layer);
        this.root.add(group);
        this.#instances.push({ shape, placement, group, colour: colours[index % colours.length], skin, edges });
        if (this.#showDatums || !shape.datum) this.bounds.union(boundsOf(shape).applyMatrix4(placement));
      }
    }
    this.emphasise(undefined, false);
  }

  /** Fades all but one use of a part to glass, and that one to a pale ground for the marks on it. */
  emphasise(chosen: Matrix4 | undefined, seeThrough: boolean): void {
    for (const { shape, placement, group, colour, skin, edges } of this.#instances) {
      const isChosen = placement === chosen;
      const isOther = chosen !== undefined && !isChosen;
      group.visible = !shape.datum || isChosen || this.#showDatums;
      if (skin) skin.material = isOther || seeThrough ? this.#glass : isChosen ? this.#pale : colour;
      if (edges) edges.material = isOther ? this.#faintEdges : isChosen ? this.#paleEdges : this.#darkEdges;
    }
  }

  /** Points that outline what is shown, for framing it more tightly than its box would. */
  outline(): Vector3[] {
    const shown = this.#instances.filter(({ shape }) => this.#showDatums || !shape.datum);
    const perInstance = Math.ceil(OUTLINE_POINTS / shown.length);
    return shown.flatMap(({ shape, placement }) =>
      samplesOf(shape, perInstance).map((point) => point.applyMatrix4(placement)),
    );
  }

  /** Whether nothing of a part stands between a point on it and a viewer in some direction. */
  isInSight(chosen: Matrix4, point: Vector3, direction: Vector3): boolean {
    const instance = this.#instances.find(({ placement }) => placement === chosen);
    if (!instance?.skin) return true;
    const clearance = MESH_SLACK * boundsOf(instance.shape).applyMatrix4(chosen).getSize(new Vector3()).length();
    instance.skin.updateWorldMatrix(true, false);
    return new Raycaster(point, direction, clearance).intersectObject(instance.skin).length === 0;
  }

  /** The nearest face along a ray. */
  pick(raycaster: Raycaster): { part: string; entity: number } | undefined {
    const skins = this.#instances.flatMap(({ skin, group }) => (skin && group.visible ? [skin] : []));
    const hit = raycaster.intersectObjects(skins, false).at(0);
    const shape = hit && this.#instances.find(({ skin }) => skin === hit.object)?.shape;
    if (!shape?.triangles) return undefined;
    const range = shape.triangles.starts.findLastIndex((start) => start <= 3 * (hit?.faceIndex ?? 0));
    return { part: shape.part, entity: shape.triangles.entities[range] };
  }
}

function samplesOf({ triangles, lines, points }: PartShape, count: number): Vector3[] {
  const samples: Vector3[] = [];
  for (const layer of triangles || lines ? [triangles, lines] : [points]) {
    const position = layer?.geometry.getAttribute('position');
    for (let at = 0; position && at < position.count; at += Math.ceil(position.count / count)) {
      samples.push(new Vector3().fromBufferAttribute(position, at));
    }
  }
  return samples;
}
