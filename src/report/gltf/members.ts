import type { PartTags } from '../../mesh-tags.js';
import type { CurveElement, SurfaceElement } from '../../model/geometry-elements.js';
import type { Part } from '../../model/part.js';
import { attempt } from './attempt.js';

interface Numbered {
  readonly id: number;
}

/** For each element that is not drawn itself, or has an outline, the elements that stand for it in the picture. */
export function membersOf(part: Part): PartTags['members'] {
  const members = new Map<number, Set<number>>();
  const link = (whole: Numbered, member: Numbered): void => {
    // The sides of a poly loop, and the plane of a plain face, have no number of their own.
    if (whole.id !== member.id) members.set(whole.id, (members.get(whole.id) ?? new Set<number>()).add(member.id));
  };
  const contains = <Whole extends Numbered>(wholes: readonly Whole[], read: (whole: Whole) => Numbered[]): void => {
    for (const whole of wholes) for (const member of attempt(() => read(whole)) ?? []) link(whole, member);
  };
  const restsOn = <User extends Numbered>(
    users: readonly User[],
    read: (user: User) => (Numbered | undefined)[],
  ): void => {
    for (const user of users) for (const base of attempt(() => read(user)) ?? []) if (base) link(base, user);
  };

  contains(part.solids, (solid) => [solid.outer, ...solid.voids.map(({ shell }) => shell)]);
  contains(part.shells, (shell) => shell.faces.map(({ face }) => face));
  contains(part.faces, (face) => face.bounds.map(({ loop }) => loop));
  contains(part.loops, (loop) =>
    loop.vertex ? [loop.vertex] : loop.edges.flatMap(({ edge }) => (edge.implied ? [] : [edge])),
  );
  restsOn(part.faces, (face) => [face.surface]);
  restsOn(part.edges, (edge) => [edge.curve]);
  restsOn(part.allCurves, beneathCurve);
  restsOn(part.allSurfaces, beneathSurface);
  return Object.fromEntries([...members].map(([id, ids]) => [id, [...ids]]));
}

function beneathCurve({ basis, segments }: CurveElement): (Numbered | undefined)[] {
  return [basis, ...(segments ?? []).map(({ curve }) => curve)];
}

function beneathSurface({ basis, profile, patches }: SurfaceElement): (Numbered | undefined)[] {
  return [basis, profile, ...(patches ?? []).flat().map(({ surface }) => surface)];
}
