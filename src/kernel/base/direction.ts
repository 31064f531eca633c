/** One of the two parameters of a surface. A curve has only the first. */
export enum Direction {
  U,
  V,
}

export function acrossOf(direction: Direction): Direction {
  return direction === Direction.U ? Direction.V : Direction.U;
}
