import { type Frame, pointFromFrame, vectorFromFrame } from '../../src/geometry/frame.js';
import type { Vec3 } from '../../src/geometry/vector.js';
import { real, reals } from './step-builder.js';

// These work on the text of a file that has one entity to a line and no comments, as the builder and the cases write.

/** Gives every entity another number, and reverses their order. */
export function renumber(text: string, newId = (id: number) => 1_000_003 - 7 * id) {
  const renumbered = text.replace(/'(?:[^']|'')*'|#(\d+)/g, (match, id) => (id ? `#${newId(Number(id))}` : match));
  return renumbered.replace(/(?<=DATA;\n)[^]*?(?=\nENDSEC;)/, (data) => data.split('\n').reverse().join('\n'));
}

function mapTriples(text: string, type: string, map: (value: Vec3) => Vec3) {
  const pattern = new RegExp(`(=${type}\\('[^']*',)\\(([^,()]+),([^,()]+),([^,()]+)\\)`, 'g');
  return text.replace(pattern, (_, head, x, y, z) => head + reals(map([Number(x), Number(y), Number(z)])));
}

/** Placements must give their axes, and no entity may be a replica. */
export const canBeMoved = (text: string) => !/AXIS\w+\([^;]*\$|REPLICA/.test(text);

/** Moves and turns all 3D points and directions. */
export function move(text: string, frame: Frame) {
  const moved = mapTriples(text, 'CARTESIAN_POINT', (point) => pointFromFrame(frame, point));
  return mapTriples(moved, 'DIRECTION', (direction) => vectorFromFrame(frame, direction));
}

/** For each type, which of its attributes that are plain numbers are lengths. */
const LENGTHS: Record<string, number[]> = {
  VECTOR: [0],
  CIRCLE: [0],
  ELLIPSE: [0, 1],
  PARABOLA: [0],
  HYPERBOLA: [0, 1],
  OFFSET_CURVE_3D: [0],
  CYLINDRICAL_SURFACE: [0],
  CONICAL_SURFACE: [0],
  SPHERICAL_SURFACE: [0],
  TOROIDAL_SURFACE: [0, 1],
  DEGENERATE_TOROIDAL_SURFACE: [0, 1],
  OFFSET_SURFACE: [0],
  EXTRUDED_AREA_SOLID: [0],
};

/** The file must be in mm, without pcurves or surfaces that are trimmed by parameter. */
export const canBeInMetres = (text: string) =>
  text.includes('.MILLI.') && !/'inch'|\$,\.METRE|PCURVE|RECTANGULAR_TRIMMED|POINT_ON_SURFACE|SWEPT_DISK/i.test(text);

/** The same shape in metres. */
export function inMetres(text: string) {
  if (!canBeInMetres(text)) throw new Error('Parameters and other units are not converted.');
  const convert = (value: string | number) => Number(value) / 1000;
  return mapTriples(text, 'CARTESIAN_POINT', ([x, y, z]) => [convert(x), convert(y), convert(z)])
    .replace(/=([A-Z_3]+)\((.*)\);/g, (entity, type: string, attributes: string) => {
      let position = 0;
      const scaled = (number: string) => (LENGTHS[type].includes(position++) ? real(convert(number)) : number);
      return type in LENGTHS ? `=${type}(${attributes.replace(/(?<=,)-?\d[^,]*/g, scaled)});` : entity;
    })
    .replace(
      /(UNCERTAINTY_MEASURE_WITH_UNIT\(LENGTH_MEASURE\()([^)]*)/g,
      (_, head, value) => head + real(convert(value)),
    )
    .replaceAll('.MILLI.,.METRE.', '$,.METRE.');
}
