import type { Entities } from '../../../model/entities.js';

/** A rule of a schema, on subjects of one kind. */
export interface Rule<Subject> {
  /** `WR3`, or `IP1` for an informal proposition. */
  readonly label: string;
  /** What the rule demands, in plain words. */
  readonly demands: string;
  readonly holds: (subject: Subject, entities: Entities) => boolean;
}

/** Whether an entity is of any of the types. What is missing from the file is undecidable, not of the wrong type. */
export function isOneOf(entities: Entities, id: number, ...types: readonly string[]): boolean {
  for (const type of types) if (entities.is(id, type)) return true;
  if (!entities.step.has(id)) entities.read(id, 'entity');
  return false;
}

/** The rules forbid a polyline that is merely a straight line. */
export function isTwoPointPolyline(entities: Entities, curve: number): boolean {
  return entities.is(curve, 'polyline') && entities.read(curve, 'polyline').list(1).length < 3;
}

/** Lets a test follow references without ever looking at an entity twice, so that a cycle ends. */
export function allReached(start: number, step: (id: number) => boolean | readonly number[]): boolean {
  const reached = new Set([start]);
  for (const id of reached) {
    const next = step(id);
    if (next === false) return false;
    if (next !== true) next.forEach((other) => reached.add(other));
  }
  return true;
}
