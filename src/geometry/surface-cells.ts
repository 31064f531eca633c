import type { Rectangle, Surface } from './surface.js';

/** The smooth cells of a finite rectangle, row by row along u. */
export function cellsOf(surface: Surface, { u0, u1, v0, v1 }: Rectangle): Rectangle[] {
  const us = surface.breaks('u', u0, u1);
  const vs = surface.breaks('v', v0, v1);
  const cells: Rectangle[] = [];
  for (let i = 1; i < us.length; i++) {
    for (let j = 1; j < vs.length; j++) cells.push({ u0: us[i - 1], u1: us[i], v0: vs[j - 1], v1: vs[j] });
  }
  return cells;
}
