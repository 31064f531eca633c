import { pointFromFrame, vectorToFrame } from '../../geometry/frame.js';
import { addScaled, cross, dot, norm } from '../../geometry/vector.js';
import type { Sweep } from '../../model/swept-solid.js';
import { planeOf, Section } from './section.js';
import type { SweptMeasures } from './swept-measures.js';

export function measureExtrusion({ area, direction, depth }: Extract<Sweep, { form: 'extrusion' }>): SweptMeasures {
  const frame = planeOf(area);
  const section = new Section(area, frame);
  const size = section.moment(0, 0);
  const local = vectorToFrame(frame, direction);
  return {
    volume: size * Math.abs(depth * local[2]),
    area: () => 2 * size + Math.abs(depth) * section.around((_x, _y, dx, dy) => norm(cross([dx, dy, 0], local))),
    centroid: () =>
      addScaled(
        pointFromFrame(frame, [section.moment(1, 0) / size, section.moment(0, 1) / size, 0]),
        direction,
        depth / 2,
      ),
    reach: (towards) =>
      section.peak((x, y) => dot(pointFromFrame(frame, [x, y, 0]), towards)) +
      Math.max(0, depth * dot(direction, towards)),
  };
}
