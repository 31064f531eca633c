import { readFileSync } from 'node:fs';
import { validateBytes } from 'gltf-validator';
import { Box3, Triangle, Vector3 } from 'three';
import { expect, test } from 'vitest';
import { packageFile } from '../../src/package-info.js';
import { modelToGlb } from '../../src/report/gltf.js';
import { ShapeIndex, vectorsOf } from '../../src/web/viewer/locate.js';
import { readGlb, type PartShape } from '../../src/web/viewer/read-glb.js';
import { loadModel } from '../support/load.js';
import { box, cylinder, sphere } from '../support/shapes.js';
import { StepBuilder } from '../support/step-builder.js';

/** The parts as the viewer reads them, once Khronos's validator has found nothing to warn of. */
async function draw(step: StepBuilder | string) {
  const glb = new Uint8Array(modelToGlb(await loadModel(step)));
  const { issues } = await validateBytes(glb);
  expect(issues.messages.filter(({ severity }: { severity: number }) => severity < 2)).toEqual([]);
  return readGlb(glb.buffer);
}

/** What the viewer would mark for an element, in the part's frame. */
function marked(shape: PartShape, id: number) {
  const drawn = new ShapeIndex([shape]).drawn(shape, [id]);
  const [corners, ends, points] = (['triangles', 'lines', 'points'] as const).map((layer) =>
    vectorsOf(shape[layer], 'position', drawn[layer]).map((point) => point.add(new Vector3(...shape.origin))),
  );
  let [area, volume, length] = [0, 0, 0];
  for (let at = 0; at < corners.length; at += 3) {
    const [a, b, c] = corners.slice(at, at + 3);
    area += new Triangle(a, b, c).getArea();
    volume += a.dot(b.clone().cross(c)) / 6;
  }
  for (let at = 0; at < ends.length; at += 2) length += ends[at].distanceTo(ends[at + 1]);
  return { area, volume, length, points: points.map((point) => point.toArray()) };
}

test('every element of a solid leads to what is drawn for it', async () => {
  const step = new StepBuilder();
  const { solid, shell, faces, edges, vertices } = box(step, [2, 3, 4]);
  step.part([solid]);
  const [shape] = await draw(step);
  const near = (value: number) => expect.closeTo(value, 5);
  expect(marked(shape, solid)).toMatchObject({ area: near(52), volume: near(24), length: near(36) });
  expect(marked(shape, shell).area).toBeCloseTo(52);
  expect(marked(shape, faces[0])).toMatchObject({ area: near(6), length: near(10) });
  expect(marked(shape, edges[0])).toMatchObject({ area: 0, length: near(3) });
  expect(marked(shape, vertices[7]).points).toEqual([[2, 3, 4]]);
  const part = (await loadModel(step)).parts[0].load();
  expect(marked(shape, part.faces[0].surface.id).area).toBeCloseTo(6);
  expect(marked(shape, part.faces[0].bounds[0].loop.id)).toMatchObject({ area: 0, length: near(10) });
  expect(marked(shape, part.edges[0].curve.id).length).toBeCloseTo(3);
});

test('curved solids are closed and face outward', async () => {
  const step = new StepBuilder();
  const [can, ball] = [cylinder(step, 5, 10, { seam: false }), sphere(step, 5, [20, 0, 0])];
  step.part([can.solid, ball.solid]);
  const [shape] = await draw(step);
  expect(marked(shape, can.solid).volume / (250 * Math.PI)).toBeCloseTo(1, 1);
  expect(marked(shape, ball.solid).volume / ((500 * Math.PI) / 3)).toBeCloseTo(1, 1);
});

test('a part used twice has one mesh in two places, and keeps a micrometre a kilometre from the origin', async () => {
  const step = new StepBuilder();
  const { solid, edges } = box(step, [2, 0.001, 4], [0, 1e6, 0]);
  const part = step.part([solid]);
  step.assembly([
    { part, at: step.placement([10, 0, 0]) },
    { part, at: step.placement([0, 0, 0], [0, 0, 1], [0, 1, 0]) },
  ]);
  const shapes = await draw(step);
  expect(shapes).toHaveLength(1);
  expect(marked(shapes[0], edges[0]).length).toBeCloseTo(0.001, 8);
  const centres = shapes[0].placements.map((placement) =>
    new Box3()
      .setFromBufferAttribute(shapes[0].lines!.geometry.attributes.position as never)
      .applyMatrix4(placement)
      .getCenter(new Vector3())
      .toArray(),
  );
  const expected = [
    [11, 1e6 + 0.0005, 2],
    [-1e6 - 0.0005, 1, 2],
  ];
  for (const centre of expected) expect(centres).toContainEqual(centre.map((value) => expect.closeTo(value, 6)));
});

test('free curves, surfaces and points are drawn, and an endless line is left out', async () => {
  const step = new StepBuilder();
  const [circle, point] = [step.circle(3), step.point([1, 2, 3])];
  const ball = step.sphericalSurface(2);
  step.part([step.geometricSet([circle, point, ball, step.line([0, 0, 0], [1, 0, 0]), step.plane()])]);
  const [shape] = await draw(step);
  expect(marked(shape, circle).length).toBeCloseTo(6 * Math.PI, 1);
  expect(marked(shape, ball).area / (16 * Math.PI)).toBeCloseTo(1, 1);
  expect(marked(shape, point).points).toEqual([[1, 2, 3]]);
});

test('a surface that has collapsed to a line is drawn as that line, and is not missed', async () => {
  const step = new StepBuilder();
  // prettier-ignore
  const surface = step.splineSurface([1, 1], [[[0, 0, 0], [0, 0, 0]], [[5, 0, 0], [5, 0, 0]]]);
  step.part([step.geometricSet([surface])]);
  const [shape] = await draw(step);
  expect(shape.unmeshed).toEqual([]);
  expect(marked(shape, surface)).toMatchObject({ area: 0, length: expect.closeTo(10, 5) });
});

test('a face that cannot be meshed keeps its outline, and costs no other face', async () => {
  const step = new StepBuilder();
  const { solid, faces } = box(step, [2, 3, 4]);
  step.part([solid]);
  const surface = (await loadModel(step)).parts[0].load().faces[0].surface.id;
  step.replace(surface, "PLANE('',#999999)");
  const [shape] = await draw(step);
  expect(shape.unmeshed).toEqual([faces[0]]);
  expect(marked(shape, solid)).toMatchObject({ area: expect.closeTo(46, 5), length: expect.closeTo(36, 5) });
});

test('the example has every face, and a model without shape gives a valid empty scene', async () => {
  const [shape] = await draw(readFileSync(packageFile('examples/bracket.stp'), 'utf8'));
  expect(shape.triangles?.entities).toHaveLength(39);
  const empty = new StepBuilder();
  empty.part([empty.placement()]);
  expect(await draw(empty)).toEqual([]);
});
