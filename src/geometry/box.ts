import { hypot, type Vec3 } from './vector.js';

/** An axis-aligned box: the least x, y and z, then the greatest. */
export type Box = [number, number, number, number, number, number];

export function emptyBox(): Box {
  return [Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity];
}

export function includeCoordinates(box: Box, x: number, y: number, z: number): void {
  if (x < box[0]) box[0] = x;
  if (y < box[1]) box[1] = y;
  if (z < box[2]) box[2] = z;
  if (x > box[3]) box[3] = x;
  if (y > box[4]) box[4] = y;
  if (z > box[5]) box[5] = z;
}

export function includeBox(box: Box, other: Readonly<Box>): void {
  for (let axis = 0; axis < 3; axis++) {
    if (other[axis] < box[axis]) box[axis] = other[axis];
    if (other[axis + 3] > box[axis + 3]) box[axis + 3] = other[axis + 3];
  }
}

export function boxOfPoints(points: readonly Vec3[]): Box {
  const box = emptyBox();
  for (const point of points) includeCoordinates(box, point[0], point[1], point[2]);
  return box;
}

export function unionOfBoxes(boxes: readonly Readonly<Box>[]): Box {
  const union = emptyBox();
  for (const box of boxes) includeBox(union, box);
  return union;
}

export function grownBox(box: Readonly<Box>, by: number): Box {
  return [box[0] - by, box[1] - by, box[2] - by, box[3] + by, box[4] + by, box[5] + by];
}

/** Whether the boxes come within `reach` of each other on every axis. */
export function boxesMeet(a: Readonly<Box>, b: Readonly<Box>, reach: number = 0): boolean {
  for (let axis = 0; axis < 3; axis++) {
    if (a[axis] - b[axis + 3] > reach || b[axis] - a[axis + 3] > reach) return false;
  }
  return true;
}

/** The distance from a point to the box that starts at `offset` in `boxes`; 0 inside it. */
export function distanceToBox(point: Vec3, boxes: ArrayLike<number>, offset: number = 0): number {
  return hypot(
    Math.max(0, boxes[offset] - point[0], point[0] - boxes[offset + 3]),
    Math.max(0, boxes[offset + 1] - point[1], point[1] - boxes[offset + 4]),
    Math.max(0, boxes[offset + 2] - point[2], point[2] - boxes[offset + 5]),
  );
}

export function boxDiagonal(box: Readonly<Box>): number {
  return hypot(box[3] - box[0], box[4] - box[1], box[5] - box[2]);
}

export function boxCentre(box: Readonly<Box>): Vec3 {
  return [(box[0] + box[3]) / 2, (box[1] + box[4]) / 2, (box[2] + box[5]) / 2];
}

export function boxCorners(box: Readonly<Box>): Vec3[] {
  const corners: Vec3[] = [];
  for (const x of [box[0], box[3]]) {
    for (const y of [box[1], box[4]]) corners.push([x, y, box[2]], [x, y, box[5]]);
  }
  return corners;
}
