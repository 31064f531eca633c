import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { loadVerb } from '../../src/geometry/spline/verb.js';
import { norm } from '../../src/geometry/vector.js';
import { inspect } from '../../src/index.js';
import { shellProperties } from '../../src/measure/mass-properties.js';
import { loadPart } from '../support/load.js';
import { seededRandom } from '../support/random.js';
import { inMetres, move, renumber } from '../support/rewrite.js';
import { StepBuilder } from '../support/step-builder.js';

const MEASURES = ['short_length_edge', 'small_area_face', 'small_volume_solid'].map((criterion) => ({
  criterion,
  threshold: 1e15,
}));
const REQUIREMENT = { extends: 'full', criteria: MEASURES };
const read = (path) => readFileSync(new URL(path, import.meta.url), 'latin1');
const FORMS = [
  '513-cone-hyperbola',
  '513-spherical-void',
  '514-apple-torus',
  '514-leaning-extrusion',
  '514-revolved-spline',
];
const MODELS = [...FORMS.map((name) => `../cases/forms/${name}.stp`), '../../examples/bracket.stp'];

async function findings(text, requirement = REQUIREMENT) {
  const { results } = await inspect(Buffer.from(text, 'latin1'), requirement);
  return results.map(({ criterion, status, inspected, defects }) => ({
    summary: `${criterion} ${status} ${defects.length} of ${inspected}`,
    values: defects.map(({ value }) => (Array.isArray(value) ? value[1] : (value ?? 0))).sort((a, b) => a - b),
  }));
}

function expectSame(found, wanted) {
  expect(found.map(({ summary }) => summary)).toEqual(wanted.map(({ summary }) => summary));
  wanted.forEach(({ summary, values }, i) => {
    values.forEach((value, j) =>
      expect(Math.abs(found[i].values[j] - value), summary).toBeLessThanOrEqual(1e-6 * value + 1e-8),
    );
  });
}

describe.each(MODELS)('%s', (path) => {
  const text = read(path);

  test('gives the same findings when moved, renumbered or written in metres', async () => {
    const wanted = await findings(text);
    expect(wanted.flatMap(({ values }) => values).length).toBeGreaterThan(1);
    const random = seededRandom(text.length);
    for (const rewritten of [
      move(text, random.frame(10)),
      move(text, random.frame(2000)),
      renumber(text),
      inMetres(text),
    ]) {
      expectSame(await findings(rewritten), wanted);
    }
  });
});

test.each(FORMS)('the area vectors of the faces of %s sum to zero', async (name) => {
  const { shells } = await loadPart(read(`../cases/forms/${name}.stp`));
  expect(shells.length).toBeGreaterThan(0);
  for (const { areaVector, area } of shells.map(shellProperties)) expect(norm(areaVector)).toBeLessThan(1e-8 * area);
});

/** A block with a wavy spline top, whose side is a spline too. Knots are inserted by verb-nurbs. */
function wavyBlock(inserted) {
  const heights = [4, 6, 3, 7, 5];
  const profile = {
    degree: 3,
    knots: [0, 0, 0, 0, 0.5, 1, 1, 1, 1],
    controlPoints: heights.map((z, i) => [5 * i, 0, z]),
  };
  const { knots, controlPoints } = loadVerb().eval.Modify.curveKnotRefine(profile, inserted);
  const step = new StepBuilder();
  const at = (y) => controlPoints.map(([x, , z]) => [x, y, z]);
  const corners = (y) => [
    [0, y, 0],
    [20, y, 0],
    [20, y, 5],
    [0, y, 4],
  ];
  const [front, back] = [0, 8].map((y) => {
    const v = corners(y).map((corner) => step.vertex(corner));
    const top = step.edge(v[2], v[3], step.splineCurve(3, at(y), { knots }), false);
    return { v, edges: [step.edge(v[0], v[1]), step.edge(v[1], v[2]), top, step.edge(v[3], v[0])] };
  });
  const rails = front.v.map((vertex, i) => step.edge(vertex, back.v[i]));
  const top = step.splineSurface(
    [3, 1],
    at(0).map((point, i) => [point, at(8)[i]]),
    { uKnots: knots },
  );
  const sides = rails.map((rail, i) => {
    const next = (i + 1) % 4;
    const surface =
      i === 2 ? top : step.planeThrough([corners(0)[i], corners(8)[i], corners(8)[next], corners(0)[next]]);
    return step.face(surface, [step.loop([rail, back.edges[i], -rails[next], -front.edges[i]])]);
  });
  const ends = [
    step.face(step.planeThrough(corners(0)), [step.loop(front.edges)]),
    step.face(step.planeThrough(corners(8).reverse()), [-step.loop(back.edges)]),
  ];
  step.part([step.solid(step.closedShell([...sides, ...ends]))]);
  return step.text();
}

test('inserting knots changes no length, area, volume or finding', async () => {
  const requirement = { extends: 'exchange', criteria: MEASURES };
  const wanted = await findings(wavyBlock([]), requirement);
  expect(wanted.filter(({ summary }) => !summary.includes(' pass '))).toHaveLength(MEASURES.length);
  const random = seededRandom(31);
  for (let i = 0; i < 3; i++) {
    const knots = [random.between(0.1, 0.2), random.between(0.3, 0.45), random.between(0.6, 0.9)];
    expectSame(await findings(wavyBlock(knots), requirement), wanted);
  }
});
