import { boxCentre, emptyBox, includeCoordinates } from '../geometry/box.js';
import { pointFromFrame, type Similarity, WORLD } from '../geometry/frame.js';
import { scale, type Vec3 } from '../geometry/vector.js';
import { LINES_MODE, MESH_FORMAT, POINTS_MODE, TRIANGLES_MODE, type PartTags } from '../mesh-tags.js';
import type { Model } from '../model/model.js';
import { SOFTWARE } from '../package-info.js';
import { detailFor, drawPart, type Drawing } from './gltf/draw-part.js';
import { GlbBuilder } from './gltf/glb-builder.js';
import type { Layer } from './gltf/layer.js';
import { membersOf } from './gltf/members.js';

/** glTF counts in metres with y up; everything beneath this node is in mm with z up. */
const ROOT_TRANSFORM = { rotation: [-Math.SQRT1_2, 0, 0, Math.SQRT1_2], scale: [0.001, 0.001, 0.001] };

const MATERIALS = [
  {
    name: 'faces',
    doubleSided: true,
    pbrMetallicRoughness: { baseColorFactor: [0.46, 0.53, 0.62, 1], metallicFactor: 0.1, roughnessFactor: 0.6 },
  },
  { name: 'edges', pbrMetallicRoughness: { baseColorFactor: [0.02, 0.03, 0.05, 1], metallicFactor: 0 } },
];

const IN_PLACE: Similarity = { frame: WORLD, scale: 1 };

/** The model as binary glTF: a mesh for each part and a node for each use of it, tagged as in `mesh-tags.ts`. */
export function modelToGlb(model: Model): Uint8Array {
  const builder = new GlbBuilder();
  const transforms = model.parts.map((): Similarity[] => []);
  for (const { part, transform } of model.placements()) transforms[part].push(transform);

  const detail = detailFor(model.parts.reduce((faces, { size }) => faces + size, 0));
  const meshes: object[] = [];
  const nodes: object[] = [];
  for (const [index, handle] of model.parts.entries()) {
    if (!handle.hasShape && !handle.datum) continue;
    const part = handle.load();
    const drawing = drawPart(part, detail);
    const origin = centreOf(drawing);
    if (!origin) continue;
    const extras: PartTags = {
      part: handle.name,
      ...(model.files.length > 1 && { file: model.files[handle.file].name }),
      ...(handle.datum && { datum: true }),
      origin,
      members: membersOf(part),
      unmeshed: drawing.unmeshed,
    };
    const mesh = meshes.push({ name: handle.name, primitives: primitivesOf(builder, drawing, origin), extras }) - 1;
    // A part that the assembly never places is inspected all the same, so its defects need a picture.
    for (const transform of transforms[index].length > 0 ? transforms[index] : [IN_PLACE]) {
      nodes.push({ name: handle.name, mesh, ...matrixOf(transform, origin) });
    }
  }

  const root = { name: model.name, ...ROOT_TRANSFORM, ...(nodes.length > 0 && { children: [...nodes.keys()] }) };
  return builder.finish({
    asset: { version: '2.0', generator: `${SOFTWARE.name} ${SOFTWARE.version}`, extras: { format: MESH_FORMAT } },
    scene: 0,
    scenes: [{ nodes: [nodes.length] }],
    nodes: [...nodes, root],
    ...(meshes.length > 0 && { meshes, materials: MATERIALS }),
  });
}

function centreOf({ triangles, lines, points }: Drawing): Vec3 | undefined {
  const box = emptyBox();
  for (const { positions } of [triangles, lines, points]) {
    for (let at = 0; at < positions.length; at += 3)
      includeCoordinates(box, positions[at], positions[at + 1], positions[at + 2]);
  }
  return box[0] <= box[3] ? boxCentre(box) : undefined;
}

function primitivesOf(builder: GlbBuilder, { triangles, lines, points }: Drawing, origin: Vec3): object[] {
  const primitive = (mode: number, { positions, normals, indices, entities, starts }: Layer): object[] => {
    if (indices.length === 0) return [];
    const attributes = {
      POSITION: builder.addVectors(Float32Array.from(positions, (coordinate, at) => coordinate - origin[at % 3])),
      ...(normals.length > 0 && { NORMAL: builder.addVectors(new Float32Array(normals)) }),
    };
    const material = mode === TRIANGLES_MODE ? 0 : 1;
    return [
      {
        mode,
        attributes,
        indices: builder.addIndices(indices, positions.length / 3),
        material,
        extras: { entities, starts },
      },
    ];
  };
  return [...primitive(TRIANGLES_MODE, triangles), ...primitive(LINES_MODE, lines), ...primitive(POINTS_MODE, points)];
}

/** A node's `matrix`, by columns; the identity is left out. */
function matrixOf({ frame, scale: factor }: Similarity, origin: Vec3): { matrix?: number[] } {
  const axes = [frame.x, frame.y, frame.z].flatMap((axis) => [...scale(axis, factor), 0]);
  const matrix = [...axes, ...pointFromFrame(frame, scale(origin, factor)), 1];
  return matrix.every((value, at) => value === (at % 5 === 0 ? 1 : 0)) ? {} : { matrix };
}
