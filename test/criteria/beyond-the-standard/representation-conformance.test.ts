import { describe, expect, it } from 'vitest';
import { inspect } from '../../../src/index.js';
import { box } from '../../support/shapes.js';
import { StepBuilder } from '../../support/step-builder.js';
import { sweptRectangle } from '../../support/swept.js';

type Build = (step: StepBuilder) => number[];

async function resultOf(type: string, build: Build) {
  const step = new StepBuilder();
  step.part(build(step), { type: `${type}_shape_representation`.toUpperCase(), angle: 'degree' });
  return (await inspect(step.bytes(), { criteria: [{ criterion: 'representation_conformance' }] })).results[0];
}

const cube = (step: StepBuilder) => box(step, [1, 1, 1]);
const set =
  (member: (step: StepBuilder) => number, type?: string): Build =>
  (step) => [step.geometricSet([member(step)], type)];
const wire = (member: (step: StepBuilder) => number) => set(member, 'GEOMETRIC_CURVE_SET');
const line = (step: StepBuilder) => step.line([0, 0, 0], [1, 0, 0]);

/** A cube, one of whose edges lies on another curve. */
const withCurve =
  (curve: (step: StepBuilder) => number): Build =>
  (step) => {
    const { solid, edges, vertices } = cube(step);
    step.replace(edges[0], `EDGE_CURVE('',#${vertices[0]},#${vertices[2]},#${curve(step)},.T.)`);
    return [solid];
  };

const revolved =
  (x: number, z: number, angle: number): Build =>
  (step) => [
    step.add(
      `REVOLVED_AREA_SOLID('',#${sweptRectangle(step, [1, 2], [0, 1])},#${step.axis([x, 0, z], [0, 1, 0])},${angle}.)`,
    ),
  ];

const alongCircle =
  (radius: number, type: string): Build =>
  (step) => {
    const wall = step.cylindricalSurface(5);
    const directrix = step.surfaceCurve(step.circle(radius), [wall]);
    return [
      step.add(`${type}_SWEPT_AREA_SOLID('',#${sweptRectangle(step, [0, 1], [0, 1])},#${directrix},0.,90.,#${wall})`),
    ];
  };

describe('representation_conformance', () => {
  it.each<[string, string[], Build]>([
    ['advanced_brep', [], (step) => [cube(step).solid, step.placement()]],
    ['advanced_brep', ['WR1'], (step) => [cube(step).solid, step.circle(1)]],
    ['advanced_brep', ['WR2'], (step) => [step.placement()]],
    [
      'advanced_brep',
      ['WR4'],
      (step) => [step.solid(step.add(`ORIENTED_CLOSED_SHELL('',*,#${cube(step).shell},.T.)`))],
    ],
    [
      'advanced_brep',
      ['WR6'],
      (step) => {
        const map = step.add(`REPRESENTATION_MAP(#${step.placement()},#${step.representation([cube(step).solid])})`);
        return [step.add(`MAPPED_ITEM('',#${map},#${step.placement()})`)];
      },
    ],
    ['advanced_brep', ['advanced_face.WR3'], withCurve((step) => step.trimmedCurve(line(step), 0, 1))],
    ['advanced_brep', ['advanced_face.WR9'], withCurve((step) => step.surfaceCurve(line(step), [step.plane()]))],
    [
      'advanced_brep',
      ['advanced_face.WR10'],
      withCurve((step) =>
        step.polyline([
          [0, 0, 0],
          [0, 1, 0],
        ]),
      ),
    ],
    [
      'elementary_brep',
      ['WR6'],
      withCurve((step) =>
        step.splineCurve(1, [
          [0, 0, 0],
          [0, 1, 0],
        ]),
      ),
    ],
    ['faceted_brep', ['WR1', 'WR2'], (step) => [cube(step).solid]],
    ['geometrically_bounded_surface', [], set((step) => step.sphericalSurface(1))],
    ['geometrically_bounded_surface', ['WR6'], set((step) => step.add(`OFFSET_SURFACE('',#${step.plane()},1.,.F.)`))],
    ['geometrically_bounded_surface', ['WR5', 'WR7'], set(line)],
    ['geometrically_bounded_wireframe', [], wire((step) => step.compositeCurve([step.trimmedCurve(line(step), 0, 1)]))],
    ['geometrically_bounded_wireframe', ['WR4'], wire((step) => step.add(`POINT_ON_CURVE('',#${line(step)},1.)`))],
    ['curve_swept_solid', [], revolved(1, 0, 360)],
    ['curve_swept_solid', ['revolved_area_solid.IP1'], revolved(0, 1, 90)],
    ['curve_swept_solid', ['revolved_area_solid.IP2'], revolved(1.2, 0, 90)],
    ['curve_swept_solid', ['revolved_area_solid.IP3'], revolved(0, 0, 361)],
    ['curve_swept_solid', [], alongCircle(5, 'SURFACE_CURVE')],
    ['curve_swept_solid', ['surface_curve_swept_area_solid.IP2'], alongCircle(6, 'SURFACE_CURVE')],
    [
      'curve_swept_solid',
      ['ruled_surface_swept_area_solid.WR1', 'ruled_surface_swept_area_solid.WR2'],
      alongCircle(5, 'RULED_SURFACE'),
    ],
    [
      'curve_swept_solid',
      ['swept_disk_solid.WR1'],
      (step) => [step.add(`SWEPT_DISK_SOLID('',#${step.line([0, 0], [1, 0])},1.,$,0.,1.)`)],
    ],
    [
      'curve_swept_solid',
      ['swept_disk_solid.WR2'],
      (step) => [step.add(`SWEPT_DISK_SOLID('',#${line(step)},1.,1.,0.,1.)`)],
    ],
    [
      'curve_swept_solid',
      ['extruded_area_solid.WR1'],
      (step) => [
        step.add(`EXTRUDED_AREA_SOLID('',#${sweptRectangle(step, [0, 1], [0, 1])},#${step.direction([1, 1, 0])},1.)`),
      ],
    ],
  ])('finds in a %s representation the breaches %j', async (type, rules, build) => {
    const { defects, not_inspected } = await resultOf(type, build);
    const found = new Set(defects.map(({ rule }) => rule?.replace(`${type}_shape_representation.`, '')));
    expect([found, not_inspected]).toEqual([new Set(rules), []]);
  });

  it('does not judge the type of a curve that is missing', async () => {
    const result = await resultOf(
      'advanced_brep',
      withCurve(() => 9999),
    );
    expect([result.status, result.not_inspected.length]).toEqual(['incomplete', 2]);
  });
});
