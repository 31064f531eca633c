import { boxCorners, boxOfPoints, type Box } from './box.js';
import { pointFromFrame, pointToFrame, writeLocalPoint, writeLocalVector, type Similarity } from './frame.js';
import { scale, type Vec3 } from './vector.js';

export function applySimilarity({ frame, scale: factor }: Similarity, point: Vec3): Vec3 {
  return pointFromFrame(frame, scale(point, factor));
}

export function invertSimilarity({ frame, scale: factor }: Similarity, point: Vec3): Vec3 {
  return scale(pointToFrame(frame, point), 1 / factor);
}

export function transformBox(similarity: Similarity, box: Box): Box {
  return boxOfPoints(boxCorners(box).map((corner) => applySimilarity(similarity, corner)));
}

/** Transforms the result of an evaluation in place: a point, then derivatives, `count` vectors in all. */
export function transformEvaluation({ frame, scale: factor }: Similarity, out: Float64Array, count: number): void {
  writeLocalPoint(frame, factor * out[0], factor * out[1], factor * out[2], out);
  for (let at = 3; at < 3 * count; at += 3) {
    writeLocalVector(frame, factor * out[at], factor * out[at + 1], factor * out[at + 2], out, at);
  }
}
