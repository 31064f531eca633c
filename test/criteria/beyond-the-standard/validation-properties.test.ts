import { describe, expect, it } from 'vitest';
import { inspect } from '../../../src/index.js';
import { box, cylinder, sphere } from '../../support/shapes.js';
import { real, reals, StepBuilder, type UnitOptions } from '../../support/step-builder.js';

/** Adds a validation property of a shape aspect or a product definition shape, and returns its item. */
function state(
  step: StepBuilder,
  subject: number,
  name: string,
  value: number | number[],
  length: UnitOptions['length'] = 'mm',
) {
  const [type, power] = name.includes('volume') ? ['VOLUME', 3] : ['AREA', 2];
  const unit = step.add(`DERIVED_UNIT((#${step.add(`DERIVED_UNIT_ELEMENT(#${step.lengthUnit(length)},${power}.)`)}))`);
  const item = step.add(
    Array.isArray(value)
      ? `CARTESIAN_POINT('${name}',${reals(value)})`
      : `MEASURE_REPRESENTATION_ITEM('${name}',${type}_MEASURE(${real(value)}),#${unit})`,
  );
  const property = step.add(`PROPERTY_DEFINITION('geometric validation property','',#${subject})`);
  step.add(
    `PROPERTY_DEFINITION_REPRESENTATION(#${property},#${step.representation([item], { type: 'REPRESENTATION', length })})`,
  );
  return item;
}

const shapeOf = (step: StepBuilder, part: number) =>
  step.add(`PRODUCT_DEFINITION_SHAPE('','',#${step.definitionOf(part)})`);

async function check(step: StepBuilder) {
  const [result] = (
    await inspect(step.bytes(), { criteria: [{ criterion: 'validation_properties', threshold: 0.001 }] })
  ).results;
  return {
    ...result,
    deviations: Object.fromEntries(result.defects.map(({ elements, value }) => [elements[0], value])),
  };
}

describe('validation_properties', () => {
  it('converts units, takes off voids, and leaves sheets to their own properties', async () => {
    const step = new StepBuilder();
    const solid = step.solid(box(step, [20, 20, 20]).shell, [box(step, [10, 10, 10], [1, 5, 5]).shell]);
    const shape = shapeOf(step, step.part([solid, step.sheet([box(step, [2, 4, 1], [50, 0, 0]).faces[0]])]));
    state(step, shape, 'volume measure', 7, 'cm');
    state(step, shape, 'surface area measure', 3000);
    state(step, shape, 'wetted area measure', 2400);
    state(step, shape, 'centre point', [7.4 / 7, 1, 1], 'cm');
    state(step, shape, 'surface centre point', [51, 2, 0]);
    state(step, shape, 'bounding box corner point', [0, 0, 0]);
    const wrong = state(step, shape, 'independent surface area measure', 10);
    const { inspected, deviations, not_inspected } = await check(step);
    expect([inspected, deviations, not_inspected]).toEqual([6, { [wrong]: expect.closeTo(20, 6) }, []]);
  });

  it('measures only the body that a shape aspect stands for', async () => {
    const step = new StepBuilder();
    const [small, large] = [box(step, [1, 2, 3]).solid, box(step, [5, 5, 5], [9, 0, 0]).solid];
    const part = step.part([small, large]);
    const aspect = step.add(`SHAPE_ASPECT('','',#${shapeOf(step, part)},.F.)`);
    step.add(`GEOMETRIC_ITEM_SPECIFIC_USAGE('','',#${aspect},#${part},#${small})`);
    const item = state(step, aspect, 'volume measure', 8);
    state(step, aspect, 'surface area measure', 22);
    state(step, aspect, 'volume measure of all bodies', 6 + 125);
    expect((await check(step)).deviations).toEqual({ [item]: expect.closeTo(25, 6) });
  });

  it('sums an assembly, and holds its centroid against the tight box of the turned components', async () => {
    const step = new StepBuilder();
    const rod = step.part([cylinder(step, 1, 10).solid]);
    const ball = step.part([sphere(step, 3).solid]);
    const components = [
      { part: rod, at: step.placement([0, 0, 0], [3, 0, 4], [0, 1, 0]) },
      { part: ball, at: step.placement([20, 0, 0], [1, 1, 1]) },
    ];
    const shape = shapeOf(step, step.assembly(components));
    state(step, shape, 'volume measure', 46 * Math.PI);
    const item = state(step, shape, 'centre point', [(30 + 720) / 46, 2, 40 / 46]);
    const diagonal = Math.hypot(23 + 0.8, 6, 8.6 + 3);
    expect((await check(step)).deviations).toEqual({ [item]: expect.closeTo(200 / diagonal, 5) });
  });

  it('does not judge a shape that is partly unread', async () => {
    const step = new StepBuilder();
    const item = state(
      step,
      shapeOf(step, step.part([box(step, [1, 1, 1]).solid, step.add("CSG_SOLID('',$)")])),
      'volume measure',
      2,
    );
    const { status, not_inspected } = await check(step);
    expect([status, not_inspected.map(({ elements }) => elements[0])]).toEqual([
      'incomplete',
      expect.arrayContaining([item]),
    ]);
  });
});
