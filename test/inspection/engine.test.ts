import { expect, test } from 'vitest';
import { inspect } from '../../src/index.js';
import { inspectModel } from '../../src/inspection/inspect-model.js';
import { startRun } from '../../src/inspection/run.js';
import { inspectOnThreads } from '../../src/inspection/threads/inspect-on-threads.js';
import { resolveRequirement } from '../../src/requirement/resolve.js';
import { loadModel } from '../support/load.js';
import { box, cylinder } from '../support/shapes.js';
import { StepBuilder } from '../support/step-builder.js';

function oneBox(size = [1, 2, 3]) {
  const step = new StepBuilder();
  const shape = box(step, size);
  step.part([shape.solid]);
  return { step, shape };
}

const shortEdges = (threshold, settings = {}) => ({
  criteria: [{ criterion: 'short_length_edge', threshold, ...settings }],
});

test('limits are inclusive, and the count stays whole when the list is cut', async () => {
  const { results, verdict } = await inspect(oneBox().step.bytes(), { ...shortEdges(2), report: { max_defects: 5 } });
  expect(verdict).toBe('fail');
  expect(results[0]).toMatchObject({ status: 'fail', inspected: 12, defect_count: 8, worst: 1, unit: 'mm' });
  expect(results[0].defects.map(({ value }) => value)).toEqual([1, 1, 1, 1, 2]);
});

test('a summary lists no defects, and a warning does not fail', async () => {
  const report = await inspect(oneBox().step.bytes(), {
    ...shortEdges(1, { severity: 'warning' }),
    report: { detail: 'summary' },
  });
  expect(report.verdict).toBe('warn');
  expect(report.results[0]).toMatchObject({ defect_count: 4, defects: [] });
});

test('an edge that cannot be measured is listed, and the others are still inspected', async () => {
  const { step, shape } = oneBox();
  step.replace(shape.edges[0], `EDGE_CURVE('',#${shape.vertices[0]},#${shape.vertices[1]},#99999,.T.)`);
  const sound = await inspect(step.bytes(), shortEdges(0.5));
  expect(sound.verdict).toBe('incomplete');
  expect(sound.results[0].not_inspected).toEqual([
    { elements: [shape.edges[0]], part: 'part', reason: expect.stringContaining('#99999') },
  ]);
  expect((await inspect(step.bytes(), shortEdges(5))).results[0]).toMatchObject({ status: 'fail', defect_count: 11 });
});

test('a solid that hides its edges does not pass a check of edges', async () => {
  const { step, shape } = oneBox();
  step.replace(shape.solid, `MANIFOLD_SOLID_BREP('',$)`);
  const { verdict, results } = await inspect(step.bytes(), shortEdges(0.5));
  expect(verdict).toBe('incomplete');
  expect(results[0].not_inspected).toHaveLength(1);
});

test('the representative value is that of the most extreme element, even if all are sound', async () => {
  const model = await loadModel(oneBox([3, 2, 1.5]).step);
  const { representations } = await inspectModel(model, resolveRequirement(shortEdges(0.01)), {
    byRepresentation: true,
  });
  expect(representations[0].results[0]).toMatchObject({ inspected: 12, defectCount: 0, representative: 1.5 });
});

/** Small parts, one part larger than all of them, and two parts that share a shell. */
function mixedModel() {
  const step = new StepBuilder();
  for (let i = 1; i <= 20; i++) step.part([box(step, [i / 1000, 2, 3]).solid], { name: `plate ${i}` });
  step.part(
    Array.from({ length: 300 }, (_, i) => cylinder(step, 1, 0.005 + i / 1000, { origin: [1.9 * i, 0, 0] }).solid),
    { name: 'pins' },
  );
  const shared = box(step, [0.001, 1, 1]);
  for (const solid of [shared.solid, step.solid(shared.shell)]) step.part([solid]);
  return loadModel(step);
}

test('elements that two parts share are counted once', async () => {
  const { report } = await inspectModel(await mixedModel(), resolveRequirement(shortEdges(0.001)));
  expect(report.model.counts).toMatchObject({ parts: 23, solids: 322, faces: 21 * 6 + 300 * 3 });
  expect(report.results[0]).toMatchObject({ inspected: 21 * 12 + 300 * 3, defect_count: 8 });
});

test.each([false, true])('threads give the same outcome (by representation: %s)', async (byRepresentation) => {
  const model = await mixedModel();
  const requirement = resolveRequirement({ extends: 'full', report: { max_defects: 7 } });
  const alone = await inspectModel(model, requirement, { byRepresentation, threads: 1 });
  let progress = 0;
  const run = startRun(model, requirement, byRepresentation, (fraction) => (progress = fraction));
  await inspectOnThreads(run, 3);
  expect(alone.report.results.filter(({ defect_count }) => defect_count > 7).length).toBeGreaterThan(1);
  expect(run.builder.finish(alone.report.timing.inspect_ms)).toEqual(alone);
  expect(progress).toBeCloseTo(1, 9);
});
