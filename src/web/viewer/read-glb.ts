import { BufferAttribute, BufferGeometry, Matrix4 } from 'three';
import { LINES_MODE, POINTS_MODE, TRIANGLES_MODE, type PartTags, type PrimitiveTags } from '../../mesh-tags.js';

export interface TaggedGeometry extends PrimitiveTags {
  readonly geometry: BufferGeometry;
}

export interface PartShape extends PartTags {
  readonly triangles: TaggedGeometry | undefined;
  readonly lines: TaggedGeometry | undefined;
  readonly points: TaggedGeometry | undefined;
  /** From the mesh's coordinates to the model's, in mm with z up: one for each use of the part. */
  readonly placements: readonly Matrix4[];
}

interface Primitive {
  readonly mode: number;
  readonly attributes: { readonly POSITION: number; readonly NORMAL?: number };
  readonly indices: number;
  readonly extras: PrimitiveTags;
}

/** As much of glTF as our own writer uses. A general loader would double the page and make objects that we discard. */
interface Document {
  readonly nodes: readonly { readonly mesh?: number; readonly matrix?: number[] }[];
  readonly meshes?: readonly { readonly primitives: readonly Primitive[]; readonly extras: PartTags }[];
  readonly accessors: readonly {
    readonly bufferView: number;
    readonly componentType: number;
    readonly count: number;
  }[];
  readonly bufferViews: readonly { readonly byteOffset: number }[];
}

const JSON_LENGTH_OFFSET = 12;
const JSON_OFFSET = 20;
const CHUNK_HEADER_BYTES = 8;
const UNSIGNED_SHORT = 5123;

export function readGlb(glb: ArrayBuffer): PartShape[] {
  const jsonLength = new DataView(glb).getUint32(JSON_LENGTH_OFFSET, true);
  const gltf = JSON.parse(new TextDecoder().decode(new Uint8Array(glb, JSON_OFFSET, jsonLength))) as Document;
  const offsetOf = (accessor: number): number =>
    JSON_OFFSET + jsonLength + CHUNK_HEADER_BYTES + gltf.bufferViews[gltf.accessors[accessor].bufferView].byteOffset;
  const vectors = (accessor: number): BufferAttribute =>
    new BufferAttribute(new Float32Array(glb, offsetOf(accessor), 3 * gltf.accessors[accessor].count), 3);

  const read = (primitive: Primitive | undefined): TaggedGeometry | undefined => {
    if (!primitive) return undefined;
    const { attributes, indices, extras } = primitive;
    const { componentType, count } = gltf.accessors[indices];
    const Indices = componentType === UNSIGNED_SHORT ? Uint16Array : Uint32Array;
    const geometry = new BufferGeometry().setAttribute('position', vectors(attributes.POSITION));
    if (attributes.NORMAL !== undefined) geometry.setAttribute('normal', vectors(attributes.NORMAL));
    geometry.setIndex(new BufferAttribute(new Indices(glb, offsetOf(indices), count), 1));
    return { ...extras, geometry };
  };

  const meshes = gltf.meshes ?? [];
  const placements = meshes.map((): Matrix4[] => []);
  for (const { mesh, matrix } of gltf.nodes) {
    if (mesh !== undefined) placements[mesh].push(matrix ? new Matrix4().fromArray(matrix) : new Matrix4());
  }
  return meshes.map(({ primitives, extras }, index) => {
    const [triangles, lines, points] = [TRIANGLES_MODE, LINES_MODE, POINTS_MODE].map((mode) =>
      read(primitives.find((primitive) => primitive.mode === mode)),
    );
    return { ...extras, triangles, lines, points, placements: placements[index] };
  });
}
