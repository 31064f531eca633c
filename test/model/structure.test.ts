import { describe, expect, it } from 'vitest';
import { applySimilarity } from '../../src/geometry/similarity.js';
import { loadModel, loadPart } from '../support/load.js';
import { box } from '../support/shapes.js';
import { StepBuilder } from '../support/step-builder.js';

const cube = (step: StepBuilder) => box(step, [1, 1, 1]).solid;
const shapes = async (step: StepBuilder | string) => (await loadModel(step)).parts.filter(({ hasShape }) => hasShape);

async function placesOf(step: StepBuilder | string, point: [number, number, number]) {
  const model = await loadModel(step);
  const placed = model.placements().filter(({ part }) => model.parts[part].hasShape);
  return placed.map(({ transform }) =>
    applySimilarity(transform, point).map((value) => Math.round(value * 1e9) / 1e9 + 0),
  );
}

describe('parts', () => {
  it('joins representations that share a frame, each in its own units', async () => {
    const step = new StepBuilder();
    const top = step.part([cube(step)], { name: 'bracket', length: 'inch', uncertainty: 0.001 });
    const body = step.representation([cube(step)], { length: 'm' });
    step.add(`SHAPE_REPRESENTATION_RELATIONSHIP('','',#${body},#${top})`);
    const [handle, ...others] = await shapes(step);
    const part = handle.load();
    expect([others, part.name, part.epsilon]).toEqual([[], 'bracket', expect.closeTo(0.0254, 12)]);
    expect(new Set(part.vertices.map(({ point }) => point[0]))).toEqual(new Set([0, 25.4, 1000]));
    expect(handle.representations).toMatchObject([
      { id: top, definesProduct: true },
      { id: body, definesProduct: false, productDefinition: step.definitionOf(top) },
    ]);
  });

  it('does not count a body again where a property or a view lists it', async () => {
    const step = new StepBuilder();
    const solid = cube(step);
    const top = step.part([solid]);
    const aspect = step.add("SHAPE_ASPECT('','',$,.F.)");
    const repeated = step.representation([solid, step.point([0, 0, 0])]);
    step.add(`SHAPE_DEFINITION_REPRESENTATION(#${step.add(`PROPERTY_DEFINITION('','',#${aspect})`)},#${repeated})`);
    const view = step.add(
      `MAPPED_ITEM('',#${step.add(`REPRESENTATION_MAP(#${step.placement()},#${top})`)},#${step.placement()})`,
    );
    step.representation([view], { type: 'DRAUGHTING_MODEL' });
    expect(await placesOf(step, [0, 0, 0])).toHaveLength(1);
  });

  it('keeps datum geometry apart', async () => {
    const step = new StepBuilder();
    const datum = step.representation([step.plane()], { type: 'CONSTRUCTIVE_GEOMETRY_REPRESENTATION' });
    step.add(`CONSTRUCTIVE_GEOMETRY_REPRESENTATION_RELATIONSHIP('','',#${step.part([cube(step)])},#${datum})`);
    const { parts } = await loadModel(step);
    expect(parts.map((part) => [part.datum, part.load().free.surfaces.length])).toEqual([
      [false, 0],
      [true, 1],
    ]);
  });

  it('names what it cannot read', async () => {
    const step = new StepBuilder();
    const csg = step.add("CSG_SOLID('',$)");
    step.part([csg, 9999, cube(step)]);
    expect((await loadPart(step)).unread).toMatchObject([
      { id: csg, reason: expect.stringContaining('csg_solid') },
      { id: 9999, reason: expect.stringContaining('missing') },
    ]);
  });

  it.each<[string, (step: StepBuilder) => unknown, RegExp]>([
    ['a part of triangles', (step) => step.part([step.add("TESSELLATED_SOLID('',(),$)")]), /only triangles/],
    ['a lost representation', (step) => step.replace(step.part([cube(step)]), ''), /missing/],
    [
      'a context without units',
      (step) => step.replace(step.part([cube(step)]) - 1, "REPRESENTATION_CONTEXT('','')"),
      /no unit/,
    ],
  ])('is incomplete with %s', async (_, damage, message) => {
    const step = new StepBuilder();
    step.part([cube(step)]);
    damage(step);
    expect((await loadModel(step)).notices.slice(0, 1)).toMatchObject([
      { message: expect.stringMatching(message), incomplete: true },
    ]);
  });
});

describe('placements', () => {
  function nested() {
    const step = new StepBuilder();
    const part = step.part([cube(step)]);
    const inner = step.assembly([{ part, at: step.placement([1, 0, 0], [0, 0, 1], [0, 1, 0]) }], { length: 'cm' });
    step.assembly([0, 100].map((z) => ({ part: inner, at: step.placement([0, 0, z]) })));
    return step;
  }

  it('composes nested transformations across units', async () => {
    expect(await placesOf(nested(), [1, 0, 0])).toEqual([
      [10, 1, 0],
      [10, 1, 100],
    ]);
  });

  it('takes the assembly and its component in either order', async () => {
    const swapped = nested()
      .text()
      .replace(/((?:\(REPRESENTATION_RELATIONSHIP|DEFINED_TRANSFORMATION)\('',''),(#\d+),(#\d+)/g, '$1,$3,$2');
    expect(await placesOf(swapped, [1, 0, 0])).toEqual([
      [10, 1, 0],
      [10, 1, 100],
    ]);
  });

  it('follows mapped items, with scale', async () => {
    const step = new StepBuilder();
    const map = step.add(`REPRESENTATION_MAP(#${step.placement([1, 0, 0])},#${step.representation([cube(step)])})`);
    const operator = step.add(`CARTESIAN_TRANSFORMATION_OPERATOR_3D('','',$,$,$,#${step.point([0, 5, 0])},2.,$)`);
    step.part([step.placement([0, 0, 7]), operator].map((target) => step.add(`MAPPED_ITEM('',#${map},#${target})`)));
    expect(await placesOf(step, [2, 0, 0])).toEqual([
      [1, 0, 7],
      [2, 5, 0],
    ]);
  });

  it('stops at the limit when an assembly doubles at every level', async () => {
    const step = new StepBuilder();
    let part = step.part([cube(step)]);
    for (let level = 0; level < 50; level++) part = step.assembly([0, 1].map(() => ({ part, at: step.placement() })));
    expect((await loadModel(step, { limits: { maxPlacements: 1000 } })).placements()).toHaveLength(1000);
  });
});
