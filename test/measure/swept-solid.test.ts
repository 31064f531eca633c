import { describe, expect, it } from 'vitest';
import { measureSweptSolid } from '../../src/measure/swept/swept-solid.js';
import { loadPart } from '../support/load.js';
import { StepBuilder } from '../support/step-builder.js';
import { sweptRectangle } from '../support/swept.js';

const { PI, SQRT1_2, SQRT2 } = Math;
const near = (values: readonly number[]) => values.map((value) => expect.closeTo(value, 6));

async function measure(build: (step: StepBuilder) => string) {
  const step = new StepBuilder();
  step.part([step.add(build(step))], { angle: 'degree' });
  const part = await loadPart(step);
  const measures = measureSweptSolid(part.sweptSolids[0], part.epsilon);
  return { ...measures, all: [measures.volume, measures.area(), ...measures.centroid()] };
}

describe('swept solids', () => {
  it('extrudes a plate with a hole obliquely', async () => {
    const { all, reach } = await measure((step) => {
      const area = sweptRectangle(
        step,
        [0, 6],
        [0, 4],
        [
          step.polyline([
            [1, 1, 0],
            [2, 1, 0],
            [2, 2, 0],
            [1, 2, 0],
            [1, 1, 0],
          ]),
        ],
      );
      return `EXTRUDED_AREA_SOLID('',#${area},#${step.direction([3, 0, 4])},10.)`;
    });
    // Sides along x lean into parallelograms of height 8; sides along y are 10 long.
    expect(all).toEqual(near([23 * 8, 46 + 14 * 8 + 10 * 10, (72 - 1.5) / 23 + 3, (48 - 1.5) / 23, 4]));
    expect([reach([1, 0, 0]), reach([0, 0, -1])]).toEqual(near([12, 0]));
  });

  // A quarter of a ring with radii 2 and 4 and height 3.
  const radial = (4 * (4 ** 3 - 2 ** 3)) / (3 * PI * (4 ** 2 - 2 ** 2));
  const quarterRing = [9 * PI, 12 + 6 * PI + 9 * PI];

  it('revolves a rectangle by the right-hand rule', async () => {
    const { all, reach } = await measure(
      (step) =>
        `REVOLVED_AREA_SOLID('',#${sweptRectangle(step, [2, 4], [0, 3])},#${step.axis([0, 0, 0], [0, 1, 0])},90.)`,
    );
    expect(all).toEqual(near([...quarterRing, radial, 1.5, -radial]));
    expect([reach([SQRT1_2, 0, -SQRT1_2]), reach([0, 0, 1])]).toEqual(near([4, 0]));
  });

  it('sweeps the same ring along a circle on a cylinder, off its centre', async () => {
    const { all, reach } = await measure((step) => {
      const wall = step.cylindricalSurface(2);
      const directrix = step.surfaceCurve(step.circle(2), [wall]);
      return `SURFACE_CURVE_SWEPT_AREA_SOLID('',#${sweptRectangle(step, [0, 2], [0, 3])},#${directrix},0.,90.,#${wall})`;
    });
    expect(all).toEqual(near([...quarterRing, radial, radial, -1.5]));
    expect(reach([SQRT1_2, SQRT1_2, 0])).toBeCloseTo(4, 6);
  });

  it('counts the twist of a ruled surface in the area, and not in the volume', async () => {
    const { all } = await measure((step) => {
      const ruled = step.splineSurface(
        [1, 1],
        [
          [
            [0, 0, 0],
            [0, 0, 4],
          ],
          [
            [1, 0, 0],
            [1, 1, 4],
          ],
        ],
      );
      const directrix = step.pcurve(ruled, step.line([0, 0], [0, 1]));
      return `RULED_SURFACE_SWEPT_AREA_SOLID('',#${sweptRectangle(step, [-1, 1], [-1, 1])},#${directrix},0.,1.,#${ruled})`;
    });
    // The square has turned by atan(z / 4). Across a side, sqrt(1 + (rate s)^2) integrates in closed form.
    const girth = (rate: number) => 4 * (Math.hypot(1, rate) + Math.asinh(rate) / rate);
    const heights = Array.from({ length: 2000 }, (_, i) => (i + 0.5) / 500);
    const walls = heights.reduce((sum, z) => sum + girth(4 / (16 + z * z)) / 500, 0);
    expect(all).toEqual(near([16, 8 + walls, 0, 0, 2]));
  });

  it('sweeps a tube round half a circle', async () => {
    const { all, reach } = await measure((step) => `SWEPT_DISK_SOLID('',#${step.circle(10)},2.,1.,0.,180.)`);
    expect(all).toEqual(near([30 * PI * PI, 60 * PI * PI + 6 * PI, 0, (400 + 5) / (20 * PI), 0]));
    expect([reach([0, 1, 0]), reach([0, SQRT1_2, SQRT1_2])]).toEqual(near([12, 5 * SQRT2 + 2]));
  });

  it('gives a closed tube no ends', async () => {
    const { area } = await measure((step) => `SWEPT_DISK_SOLID('',#${step.circle(10)},2.,$,0.,360.)`);
    expect(area()).toBeCloseTo(80 * PI * PI, 6);
  });

  it('refuses a solid that passes through itself', async () => {
    await expect(measure((step) => `SWEPT_DISK_SOLID('',#${step.circle(1)},2.,$,0.,90.)`)).rejects.toThrow(
      /through itself/,
    );
  });
});
