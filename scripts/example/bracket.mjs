// A bearing bracket: a base with two counterbored holes, an upright with a bored boss, and a crowned rib between them.
// x runs from the back of the upright to the front of the base, y across, and z up. Sizes are in mm.
import { revolve, rim, rootFillet } from './revolve.mjs';
import { add, arcVia, cubicVia, facing, reversed, StepSolid } from './step-solid.mjs';

const LENGTH = 84;
const HALF_WIDTH = 32;
const BASE = 10;
const WALL = 12;
const AXIS_HEIGHT = 62;
const FILLET = 8;
const CORNER = 12;
const HALF_RIB = 4;
const [X, Y, Z] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
const against = (direction) => add([0, 0, 0], direction, -1);
const SIDES = [-1, 1];

/** The control points of the rib's flank, from the upright down to the base, as [x, z]. */
const RIB_CURVE = [
  [WALL, 37],
  [26, 25],
  [42, 17],
  [66, BASE],
];
/** How the rib's crown rises above each of them. At its ends it stays in the faces that it meets. */
const RIB_CROWN = [
  [0, 0, 2],
  [0, 0, 2],
  [1, 0, 1.5],
  [4, 0, 0],
];

const BOSS = { origin: [0, 0, AXIS_HEIGHT], axis: X, reference: Y };
const BOSS_PROFILE = [
  ...rootFillet([21, WALL], [19, WALL + 2]),
  [19, 21],
  [18, 22],
  [13, 22],
  [12, 21],
  [12, 1],
  [13, 0],
];
const HOLES = SIDES.map((side) => ({ origin: [66, side * 19, 0], axis: Z, reference: X }));
const HOLE_PROFILE = [
  [7.5, BASE],
  [7.5, 6],
  [4.5, 6],
  [4.5, 0],
];

const ribNet = RIB_CURVE.map(([x, z], row) =>
  [-1, -1 / 3, 1 / 3, 1].map((across) => add([x, across * HALF_RIB, z], RIB_CROWN[row], Math.abs(across) < 1 ? 1 : 0)),
);
const cubic = ([start, first, second, end]) => [start, cubicVia(first, second), end];

/** From the base up to the upright, at one y. */
function filletArc(y) {
  const inset = FILLET * (1 - Math.SQRT1_2);
  return [[WALL + FILLET, y, BASE], arcVia([WALL + inset, y, BASE + inset]), [WALL, y, BASE + FILLET]];
}

/** From a side of the base to its front, at one z. */
function cornerArc(side, z) {
  const inset = CORNER * (1 - Math.SQRT1_2);
  const middle = [LENGTH - inset, side * (HALF_WIDTH - inset), z];
  return [[LENGTH - CORNER, side * HALF_WIDTH, z], arcVia(middle), [LENGTH, side * (HALF_WIDTH - CORNER), z]];
}

/** Over the top of the upright, toward rising y, at one x. */
function crownArc(x) {
  return [[x, -HALF_WIDTH, AXIS_HEIGHT], arcVia([x, 0, AXIS_HEIGHT + HALF_WIDTH]), [x, HALF_WIDTH, AXIS_HEIGHT]];
}

/** An open run of corners and curves, backward. */
const back = (run) => [...reversed(run).slice(1), run[0]];

/**
 * @param chamfer the size of the chamfer along the back of the base
 * @param stub the length of a needless edge where the near side of the base meets its corner; 0 for none
 * @param sag how far the middle of the rib's near edge hangs below the rib's top; 0 for not at all
 */
export function bracket({ chamfer, stub, sag }) {
  const solid = new StepSolid();
  const stubCorner = (side) => (stub > 0 && side < 0 ? [[LENGTH - CORNER - stub, -HALF_WIDTH, BASE]] : []);
  // The middle of a cubic moves three quarters as far as its two inner control points.
  const ribEdge = (side) =>
    cubic(ribNet.map((row, at) => add(row.at(side < 0 ? 0 : -1), Z, side < 0 && at % 3 !== 0 ? -sag / 0.75 : 0)));
  const across = (x, z) => SIDES.map((side) => [x, side * HALF_WIDTH, z]);

  addBase(solid, { chamfer, stubCorner, across });
  addUpright(solid, { chamfer, across });
  for (const side of SIDES) {
    const y = side * HALF_WIDTH;
    const top = [[LENGTH - CORNER, y, BASE], ...stubCorner(side), ...filletArc(y), [WALL, y, AXIS_HEIGHT]];
    const rest = [
      [0, y, AXIS_HEIGHT],
      [0, y, chamfer],
      [chamfer, y, 0],
      [LENGTH - CORNER, y, 0],
    ];
    solid.flatFace([0, side, 0], [...top, ...rest]);
    solid.flatFace([0, side, 0], [...ribEdge(side), ...filletArc(side * HALF_RIB)]);
    const fillet = { origin: [WALL + FILLET, 0, BASE + FILLET], axis: Y, reference: X };
    const outline = facing([1, 0, 1], [...filletArc(y), ...back(filletArc(side * HALF_RIB))]);
    solid.face(solid.surface('CYLINDRICAL_SURFACE', fillet, FILLET), false, outline);
  }
  const ribEnd = (row) => cubic(ribNet.at(row)).slice(1, 2);
  const ribTop = [...ribEdge(-1), ...ribEnd(-1), ...back(ribEdge(1)), back(cubic(ribNet[0]))[1]];
  solid.face(solid.patch(ribNet), true, ribTop);
  return solid;
}

function addBase(solid, { chamfer, stubCorner, across }) {
  const topHalf = (side) => [
    ribNet[3].at(side < 0 ? 0 : -1),
    filletArc(side * HALF_RIB)[0],
    filletArc(side * HALF_WIDTH)[0],
    ...stubCorner(side),
    ...cornerArc(side, BASE),
  ];
  const rims = (corner) => HOLES.map((hole) => rim(hole, corner));
  solid.flatFace(Z, [...topHalf(1), ...back(topHalf(-1)), cubic(ribNet[3])[1]], ...rims(HOLE_PROFILE[0]));
  const bottom = [...cornerArc(1, 0), ...back(cornerArc(-1, 0)), ...across(chamfer, 0)];
  solid.flatFace(against(Z), bottom, ...rims(HOLE_PROFILE.at(-1)));
  solid.flatFace(X, [cornerArc(-1, 0)[2], cornerArc(1, 0)[2], cornerArc(1, BASE)[2], cornerArc(-1, BASE)[2]]);
  solid.flatFace([-1, 0, -1], [...across(chamfer, 0), ...across(0, chamfer).reverse()]);
  for (const side of SIDES) {
    const frame = { origin: [LENGTH - CORNER, side * (HALF_WIDTH - CORNER), 0], axis: Z, reference: X };
    const outline = facing([1, side, 0], [...cornerArc(side, 0), ...back(cornerArc(side, BASE))]);
    solid.face(solid.surface('CYLINDRICAL_SURFACE', frame, CORNER), true, outline);
  }
  for (const hole of HOLES) revolve(solid, hole, HOLE_PROFILE);
}

function addUpright(solid, { chamfer, across }) {
  const foot = (y) => filletArc(y)[2];
  const aroundRib = [foot(HALF_WIDTH), foot(HALF_RIB), ...back(cubic(ribNet[0])), foot(-HALF_RIB), foot(-HALF_WIDTH)];
  solid.flatFace(X, [...crownArc(WALL), ...aroundRib], rim(BOSS, BOSS_PROFILE[0]));
  solid.flatFace(against(X), [...crownArc(0), ...across(0, chamfer).reverse()], rim(BOSS, BOSS_PROFILE.at(-1)));
  const crown = facing(Z, [...crownArc(0), ...back(crownArc(WALL))]);
  solid.face(solid.surface('CYLINDRICAL_SURFACE', BOSS, HALF_WIDTH), true, crown);
  revolve(solid, BOSS, BOSS_PROFILE);
}
