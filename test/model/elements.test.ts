import { describe, expect, it } from 'vitest';
import { Undecidable } from '../../src/errors.js';
import { pointOnCurve } from '../../src/geometry/curve.js';
import { normalOfSurface } from '../../src/geometry/surface.js';
import { byId, loadPart } from '../support/load.js';
import { box, BOX_OUTLINES, boxCorners } from '../support/shapes.js';
import { refs, StepBuilder } from '../support/step-builder.js';

const near = (point: readonly number[]) => point.map((value) => expect.closeTo(value, 9));
type Build = (step: StepBuilder) => number;

describe('parameters, in a file of centimetres and degrees', () => {
  const on =
    (curve: Build, t: number): Build =>
    (step) =>
      step.add(`POINT_ON_CURVE('',#${curve(step)},${t})`);
  const at =
    (surface: Build, u: number, v: number): Build =>
    (step) =>
      step.add(`POINT_ON_SURFACE('',#${surface(step)},${u},${v})`);
  const spline =
    (type: string, degree: number, xs: number[]): Build =>
    (step) =>
      step.add(`${type}('',${degree},${refs(xs.map((x) => step.point([x, 0, 0])))},.UNSPECIFIED.,.F.,.F.)`);
  const upright: Build = (step) => step.line([2, 0, 0], [2, 0, 3]);
  const hook: Build = (step) =>
    step.compositeCurve([
      step.trimmedCurve(step.line([2, -4, 0], [2, -2, 0]), 0, 2),
      step.trimmedCurve(step.circle(2), 0, 180),
    ]);
  const mirror = (step: StepBuilder) =>
    step.add(
      `CARTESIAN_TRANSFORMATION_OPERATOR_3D('','',$,#${step.direction([-1, 0, 0])},$,#${step.point([0, 0, 1])},2.,$)`,
    );

  it.each<[string, Build, number[]]>([
    ['line', on(upright, 2), [20, 0, 60]],
    ['ellipse', on((step) => step.ellipse(3, 2), 90), [0, 20, 0]],
    ['parabola', on((step) => step.add(`PARABOLA('',#${step.placement()},2.)`), 3), [180, 120, 0]],
    ['hyperbola', on((step) => step.add(`HYPERBOLA('',#${step.placement()},2.,3.)`), Math.LN2), [25, 22.5, 0]],
    [
      'polyline',
      on(
        (step) =>
          step.polyline([
            [0, 0, 0],
            [1, 0, 0],
            [1, 4, 0],
          ]),
        1.5,
      ),
      [10, 20, 0],
    ],
    ['Bezier curve', on(spline('BEZIER_CURVE', 2, [0, 1, 2, 4, 10]), 1.5), [50, 0, 0]],
    ['uniform curve', on(spline('UNIFORM_CURVE', 2, [0, 2, 6]), 0), [10, 0, 0]],
    ['quasi-uniform curve', on(spline('QUASI_UNIFORM_CURVE', 2, [0, 2, 6, 7]), 1), [40, 0, 0]],
    [
      'rational curve',
      on(
        (step) =>
          step.splineCurve(
            1,
            [
              [0, 0, 0],
              [4, 0, 0],
            ],
            { weights: [1, 3] },
          ),
        0.5,
      ),
      [30, 0, 0],
    ],
    ['arc run backwards', on((step) => step.trimmedCurve(step.circle(2), [0, 2, 0], 180, false), 180), [0, -20, 0]],
    ['composite curve', on(hook, 92), [0, 20, 0]],
    [
      'replica',
      on((step) => step.add(`CURVE_REPLICA('',#${step.line([0, 0, 0], [1, 1, 1])},#${mirror(step)})`), 1),
      [-20, 20, 30],
    ],
    [
      'offset curve',
      on((step) => step.add(`OFFSET_CURVE_3D('',#${step.circle(3)},1.,.F.,#${step.direction([0, 0, 1])})`), 0),
      [20, 0, 0],
    ],
    ['pcurve', on((step) => step.pcurve(step.cylindricalSurface(2), step.line([0, 0], [90, 1])), 2), [-20, 0, 20]],
    ['cone', at((step) => step.conicalSurface(1, 45), 90, 2), [0, 30, 20]],
    ['torus', at((step) => step.toroidalSurface(5, 1), 180, 90), [-50, 0, 10]],
    [
      'extrusion',
      at((step) => step.add(`SURFACE_OF_LINEAR_EXTRUSION('',#${step.circle(1)},#${step.vector([0, 0, 4])})`), 90, 2),
      [0, 10, 80],
    ],
    [
      'revolution',
      at((step) => step.add(`SURFACE_OF_REVOLUTION('',#${upright(step)},#${step.axis([0, 0, 0])})`), 90, 1),
      [0, 20, 30],
    ],
    [
      'trimmed surface',
      at((step) => step.add(`RECTANGULAR_TRIMMED_SURFACE('',#${step.plane()},5.,1.,2.,9.,.F.,.T.)`), 1, 1),
      [40, 30, 0],
    ],
    [
      'offset surface',
      at((step) => step.add(`OFFSET_SURFACE('',#${step.sphericalSurface(3)},-1.,.F.)`), 90, 0),
      [0, 20, 0],
    ],
  ])('places a point on a %s', async (_, build, expected) => {
    const step = new StepBuilder();
    step.part([step.geometricSet([build(step)])], { length: 'cm', angle: 'degree' });
    expect((await loadPart(step)).free.points[0].point).toEqual(near(expected));
  });

  it('gives parameters back as the file counts them', async () => {
    const step = new StepBuilder();
    step.part([hook(step)], { length: 'cm', angle: 'degree' });
    const part = await loadPart(step);
    const [curve] = part.usedCurves;
    expect(curve.fileParameter(curve.geometry.project([0, 20, 0]))).toBeCloseTo(92, 6);
    expect(part.allCurves.map(({ type }) => type)).toEqual([
      'composite_curve',
      'trimmed_curve',
      'trimmed_curve',
      'line',
      'circle',
    ]);
  });
});

describe('topology', () => {
  it('shares the vertices and sides of poly loops, and gives plain faces a plane', async () => {
    const step = new StepBuilder();
    const corners = boxCorners([1, 2, 3]);
    const bound = (outline: number[]) =>
      step.add(`FACE_BOUND('',#${step.polyLoop(outline.map((i) => corners[i]))},.T.)`);
    const faces = BOX_OUTLINES.map((outline) => step.add(`FACE('',(#${bound(outline)}))`));
    step.part([step.add(`FACETED_BREP('',#${step.closedShell(faces)})`)]);
    const part = await loadPart(step);
    const edges = new Set(part.loops.flatMap((loop) => loop.edges.map(({ edge }) => edge)));
    expect([part.edges.length, edges.size, new Set([...edges].map(({ start }) => start)).size <= 8]).toEqual([
      0,
      12,
      true,
    ]);
    expect(normalOfSurface(part.faces[0].surface.geometry, 0, 0)).toEqual(near([0, 0, -1]));
  });

  it('reads a wireframe of edges, with a subedge and a pcurve', async () => {
    const step = new StepBuilder();
    const [a, b, c] = [0, 1, 2].map((x) => step.vertex([x, 0, 0]));
    const line = step.line([0, 0, 0], [1, 0, 0]);
    const edge = step.edge(
      a,
      c,
      step.surfaceCurve(line, [
        step.pcurve(
          step.plane(),
          step.splineCurve(1, [
            [0, 0],
            [2, 0],
          ]),
        ),
      ]),
    );
    const edges = step.add(`CONNECTED_EDGE_SET('',${refs([edge, step.add(`SUBEDGE('',#${a},#${b},#${edge})`)])})`);
    step.part([step.add(`EDGE_BASED_WIREFRAME_MODEL('',(#${edges}))`)], { length: 'cm' });
    const part = await loadPart(step);
    expect(part.edges.map(({ curve, end }) => [curve.id, end.id])).toEqual([
      [line, c],
      [line, b],
    ]);
    expect(pointOnCurve(part.edges[0].pcurves[0].image, 1)).toEqual(near([20, 0, 0]));
    expect([part.parameterSpaceCurves().length, part.definingGeometry().points.length]).toEqual([1, 5]);
  });
});

describe('a broken curve', () => {
  it.each<[string, (id: number) => string, RegExp]>([
    ['missing', () => '', /missing/],
    ['of another type', () => "PRODUCT_CONTEXT('',$,'')", /product_context/],
    ['malformed', () => "LINE('',#1 #2)", /malformed/],
    ['short of attributes', () => "LINE('',#1)", /attribute 3/],
    ['its own basis', (id) => `TRIMMED_CURVE('',#${id},(0.),(1.),.T.,.PARAMETER.)`, /itself/],
    ['infinite', () => "B_SPLINE_CURVE_WITH_KNOTS('',1,(#1,#3),.U.,.F.,.F.,(2,2),(0.,1.E999),.U.)", /too large/],
    [
      'of a huge multiplicity',
      () => "B_SPLINE_CURVE_WITH_KNOTS('',1,(#1,#3),.U.,.F.,.F.,(2,2000000000),(0.,1.),.U.)",
      /do not fit/,
    ],
    ['of a huge degree', () => "BEZIER_CURVE('',2000000000,(#1,#3),.U.,.F.,.F.)", /maxSplineDegree/],
  ])('that is %s costs one edge', async (_, replacement, reason) => {
    const step = new StepBuilder();
    const { solid, edges } = box(step, [1, 1, 1]);
    const curve = edges[0] - 1;
    step.replace(curve, replacement(curve));
    step.part([solid]);
    const part = await loadPart(step);
    const geometryOf = (edge: number) => () => byId(part.edges, edge).curve.geometry;
    expect(geometryOf(edges[0])).toThrow(Undecidable);
    expect(geometryOf(edges[0])).toThrow(reason);
    for (const edge of edges.slice(1)) expect(geometryOf(edge)).not.toThrow();
    expect(part.notices).toMatchObject([{ element: curve, message: expect.stringContaining(`#${curve}`) }]);
  });
});

it.each(['solid', 'shell', 'face', 'edge'] as const)(
  'tells every criterion of a %s that hides what is beneath it',
  async (kind) => {
    const step = new StepBuilder();
    const { solid, shell, faces, edges } = box(step, [1, 1, 1]);
    const id = { solid, shell, face: faces[0], edge: edges[0] }[kind];
    step.part([solid]);
    const part = await loadPart(step.text().replace(new RegExp(`(#${id}=\\w+\\(''),`), '$1 '));
    expect(part.unread).toMatchObject([{ id, reason: expect.stringContaining(`#${id} `) }]);
  },
);
