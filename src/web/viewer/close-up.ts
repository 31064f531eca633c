import { Line3, Vector3, type Box3 } from 'three';

/** The extent of a defect itself: the length of a short edge, or the width of a gap or a sliver. */
export interface Detail {
  readonly centre: Vector3;
  readonly span: Vector3;
}

/** Below this share of its distance from the mesh's origin, a span is lost in the rounding of 32-bit positions. */
const RESOLUTION = 2e-7;
/** Faces are a sliver when they are this many times as long as wide. */
const SLENDER = 100;

/** The first of these that can be seen: the two points of the worst place, a sliver's width, all that is marked. */
export function detailOf(
  worstPlace: readonly Vector3[],
  skin: readonly Vector3[],
  extent: Box3,
  focus: Vector3,
): Detail | undefined {
  const between = (from: Vector3, to: Vector3): Detail => ({
    centre: from.clone().lerp(to, 0.5),
    span: to.clone().sub(from),
  });
  const whole = between(extent.min, extent.max);
  const width = widthOf(skin);
  const candidates = [
    ...(worstPlace.length === 2 ? [between(worstPlace[0], worstPlace[1])] : []),
    ...(SLENDER * width.length() < whole.span.length() ? [{ centre: focus.clone(), span: width }] : []),
    whole,
  ];
  return candidates.find(({ centre, span }) => span.length() > RESOLUTION * centre.length());
}

/** The greatest of the triangles' least heights, as a vector. */
function widthOf(corners: readonly Vector3[]): Vector3 {
  let widest = new Vector3();
  for (let at = 0; at < corners.length; at += 3) {
    const heights = [0, 1, 2].map((apex) => {
      const [top, from, to] = [0, 1, 2].map((step) => corners[at + ((apex + step) % 3)]);
      return top.clone().sub(from).projectOnPlane(to.clone().sub(from));
    });
    const least = heights.reduce((a, b) => (a.lengthSq() < b.lengthSq() ? a : b));
    if (least.lengthSq() > widest.lengthSq()) widest = least;
  }
  return widest;
}

/** A place on a curved edge is this far from the chord that is drawn for it, at most, as a share of the chord. */
const MOST_SAG = 0.1;

/** From a point of an edge to the chords that are drawn for it. Enlarged, the two would look like a second gap. */
export function offsetToChords(point: Vector3, ends: readonly Vector3[]): Vector3 {
  let nearest: Vector3 | undefined;
  for (let at = 0; at < ends.length; at += 2) {
    const chord = new Line3(ends[at], ends[at + 1]);
    const offset = chord.closestPointToPoint(point, true, new Vector3()).sub(point);
    if (offset.length() < Math.min(MOST_SAG * chord.distance(), nearest?.length() ?? Infinity)) nearest = offset;
  }
  return nearest ?? new Vector3();
}
