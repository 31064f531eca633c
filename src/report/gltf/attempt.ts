/** A picture does without what cannot be drawn, whatever the cause: the report is what tells of broken elements. */
export function attempt<Result>(draw: () => Result): Result | undefined {
  try {
    return draw();
  } catch {
    return undefined;
  }
}
