import { describe, expect, test } from 'vitest';
import type { Vec3 } from '../../src/geometry/vector.js';
import { inspect } from '../../src/index.js';
import { StepBuilder } from '../support/step-builder.js';

const GATES = ['exchange', 'design', 'analysis', 'manufacturing'];

async function severitiesFound(step: StepBuilder, profile: string, criterion: string) {
  const { results } = await inspect(step.bytes(), profile);
  const own = results.filter((result) => result.criterion === criterion);
  expect(own.flatMap((result) => result.not_inspected)).toEqual([]);
  return [...new Set(own.filter(({ status }) => status === 'fail').map(({ severity }) => severity))];
}

function outline(corners: readonly (readonly [number, number])[]) {
  const step = new StepBuilder();
  const vertices = corners.map(([x, y]) => step.vertex([x, y, 0]));
  const edges = vertices.map((vertex, i) => step.edge(vertex, vertices[(i + 1) % vertices.length]));
  step.part([step.sheet([step.face(step.plane(), [step.loop(edges)])])]);
  return step;
}

/** The face between an arc and its tangent, as where a fillet runs out. At s from the tip it is s² / 2r wide. */
function cusp(radius: number) {
  const step = new StepBuilder();
  const corners: Vec3[] = [
    [0, 0, 0],
    [radius, 0, 0],
    [radius, radius, 0],
  ];
  const [tip, corner, top] = corners.map((at) => step.vertex(at));
  const arc = step.edge(tip, top, step.circle(radius, step.placement([0, radius, 0])));
  const loop = step.loop([step.edge(tip, corner), step.edge(corner, top), -arc]);
  step.part([step.sheet([step.face(step.plane(), [loop])])]);
  return step;
}

describe.each(GATES)('%s', (profile) => {
  const ofLoop = (step: StepBuilder) => severitiesFound(step, profile, 'self_intersecting_loop');

  test('fails a loop that crosses itself in a lobe of less than a millimetre', async () => {
    // prettier-ignore
    const twisted = outline([[0, 0], [20.2, 0], [20, -0.2], [20, 20], [0, 20]]);
    expect(await ofLoop(twisted)).toEqual(['error']);
  });

  test('fails a long neck, although its sides do not touch', async () => {
    // prettier-ignore
    const pinched = outline([[0, 0], [60, 0], [60, 20], [30, 0.005], [0, 20]]);
    expect(await ofLoop(pinched)).toContain('error');
  });

  // The sides are within 0.01 mm for a way of 2 sqrt(0.02 r): 0.6, 4 and 28 mm.
  test.each([
    [5, []],
    [200, []],
    [10_000, ['warning']],
  ])('at most warns of the cusp of a fillet of radius %d', async (radius, severities) => {
    expect(await ofLoop(cusp(radius))).toEqual(severities);
  });

  test('fails a curve with a loop of a millimetre', async () => {
    const step = new StepBuilder();
    // prettier-ignore
    const curve = step.splineCurve(3, [[-0.5, 0, 0], [1.5, 1, 0], [-1.5, 1, 0], [0.5, 0, 0]]);
    step.part([step.geometricSet([curve], 'GEOMETRIC_CURVE_SET')]);
    expect(await severitiesFound(step, profile, 'self_intersecting_curve')).toEqual(['error']);
  });
});
