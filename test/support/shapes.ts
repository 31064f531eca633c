import { add, type Vec3 } from '../../src/geometry/vector.js';
import type { StepBuilder } from './step-builder.js';

/** Plane faces that share their vertices and edges. Each lists its corners anticlockwise, seen from outside. */
export function polygons(step: StepBuilder, corners: readonly Vec3[], outlines: readonly (readonly number[])[]) {
  const vertices = corners.map((at) => step.vertex(at));
  const edges = new Map<string, number>();
  const side = (from: number, to: number) => {
    const opposite = edges.get(`${to} ${from}`);
    if (opposite) return -opposite;
    if (!edges.has(`${from} ${to}`)) edges.set(`${from} ${to}`, step.edge(vertices[from], vertices[to]));
    return edges.get(`${from} ${to}`) as number;
  };
  const faces = outlines.map((outline) => {
    const loop = step.loop(outline.map((corner, i) => side(corner, outline[(i + 1) % outline.length])));
    return step.face(step.planeThrough(outline.map((corner) => corners[corner])), [loop]);
  });
  return { vertices, edges: [...edges.values()], faces };
}

function closed<T extends { faces: number[] }>(step: StepBuilder, elements: T) {
  const shell = step.closedShell(elements.faces);
  return { ...elements, shell, solid: step.solid(shell) };
}

export function polyhedron(step: StepBuilder, corners: readonly Vec3[], outlines: readonly (readonly number[])[]) {
  return closed(step, polygons(step, corners, outlines));
}

/** Corner i is at the far end of x, y and z as bits 0, 1 and 2 of i say. */
export function boxCorners(size: Vec3, origin: Vec3 = [0, 0, 0]) {
  return Array.from({ length: 8 }, (_, i) =>
    add(origin, [i & 1 ? size[0] : 0, i & 2 ? size[1] : 0, i & 4 ? size[2] : 0]),
  );
}

/** Bottom, top, front, back, left, right. */
export const BOX_OUTLINES = [
  [0, 2, 3, 1],
  [4, 5, 7, 6],
  [0, 1, 5, 4],
  [2, 6, 7, 3],
  [0, 4, 6, 2],
  [1, 3, 7, 5],
];

export function box(step: StepBuilder, size: Vec3, origin: Vec3 = [0, 0, 0]) {
  return polyhedron(step, boxCorners(size, origin), BOX_OUTLINES);
}

/** Along z. Its faces are the wall, the bottom and the top. */
export function cylinder(
  step: StepBuilder,
  radius: number,
  height: number,
  { origin = [0, 0, 0] as Vec3, seam = true } = {},
) {
  const centres = [origin, add(origin, [0, 0, height])];
  const vertices = centres.map((centre) => step.vertex(add(centre, [radius, 0, 0])));
  const [lower, upper] = centres.map((centre, i) =>
    step.edge(vertices[i], vertices[i], step.circle(radius, step.placement(centre))),
  );
  const seams = seam ? [step.edge(vertices[0], vertices[1])] : [];
  const loops = seam ? [step.loop([lower, seams[0], -upper, -seams[0]])] : [step.loop([lower]), step.loop([-upper])];
  const faces = [
    step.face(step.cylindricalSurface(radius, step.placement(origin)), loops, { outer: seam }),
    step.face(step.plane(step.placement(origin, [0, 0, -1])), [step.loop([-lower])]),
    step.face(step.plane(step.placement(centres[1])), [step.loop([upper])]),
  ];
  return closed(step, { vertices, edges: [lower, upper, ...seams], faces });
}

/** One face, bounded by a vertex loop. */
export function sphere(step: StepBuilder, radius: number, centre: Vec3 = [0, 0, 0]) {
  const pole = step.vertex(add(centre, [0, 0, radius]));
  const face = step.face(step.sphericalSurface(radius, step.placement(centre)), [step.vertexLoop(pole)], {
    outer: false,
  });
  return closed(step, { vertices: [pole], edges: [], faces: [face] });
}
