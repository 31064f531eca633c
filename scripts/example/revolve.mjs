// Turned features. A profile is a list of [radius, height] corners, with arcs between them as in a loop. The material
// lies on its left: a boss is drawn upward, and a hole downward.
import { add, arcVia, cross } from './step-solid.mjs';

function pointAt({ origin, axis, reference }, [radius, height], degrees) {
  const angle = (degrees * Math.PI) / 180;
  const inPlane = add(
    add(origin, reference, radius * Math.cos(angle)),
    cross(axis, reference),
    radius * Math.sin(angle),
  );
  return add(inPlane, axis, height);
}

/** The loop that a corner of a profile sweeps, in two halves. */
export function rim(frame, corner) {
  const at = (degrees) => pointAt(frame, corner, degrees);
  return [at(0), arcVia(at(90)), at(180), arcVia(at(270))];
}

/** A concave quarter round from `start`, level at first, to `end`. */
export function rootFillet([startRadius, startHeight], [endRadius, endHeight]) {
  const radius = startRadius - endRadius;
  const middle = [startRadius - radius * Math.SQRT1_2, endHeight - radius * Math.SQRT1_2];
  return [[startRadius, startHeight], arcVia(middle), [endRadius, endHeight]];
}

export function revolve(solid, frame, profile) {
  profile.forEach((start, index) => {
    if (!Array.isArray(start) || index === profile.length - 1) return;
    const fillet = Array.isArray(profile[index + 1]) ? undefined : profile[index + 1];
    const end = profile[index + (fillet ? 2 : 1)];
    if (start[1] === end[1]) {
      const [outer, inner] = start[0] > end[0] ? [start, end] : [end, start];
      solid.flatFace(add([0, 0, 0], frame.axis, Math.sign(start[0] - end[0])), rim(frame, outer), rim(frame, inner));
      return;
    }
    for (const from of [0, 180]) {
      const at = (corner, turn) => pointAt(frame, corner, from + turn);
      const side = (turn) => (fillet ? [arcVia(at(fillet.points[0], turn))] : []);
      const lower = [at(start, 0), arcVia(at(start, 90)), at(start, 180)];
      const upper = [at(end, 180), arcVia(at(end, 90)), at(end, 0)];
      const sameSense = !fillet && end[1] > start[1];
      solid.face(sweptSurface(solid, frame, start, end, fillet), sameSense, [
        ...lower,
        ...side(180),
        ...upper,
        ...side(0),
      ]);
    }
  });
}

function sweptSurface(solid, frame, start, end, fillet) {
  const raised = (height) => ({ ...frame, origin: add(frame.origin, frame.axis, height) });
  if (fillet) return solid.surface('TOROIDAL_SURFACE', raised(end[1]), start[0], start[0] - end[0]);
  if (start[0] === end[0]) return solid.surface('CYLINDRICAL_SURFACE', frame, start[0]);
  // A cone widens along its axis.
  const slope = (end[0] - start[0]) / (end[1] - start[1]);
  const axis = add([0, 0, 0], frame.axis, Math.sign(slope));
  return solid.surface('CONICAL_SURFACE', { ...raised(start[1]), axis }, start[0], Math.atan(Math.abs(slope)));
}
