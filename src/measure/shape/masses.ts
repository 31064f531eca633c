import { arcLength } from '../../geometry/arc-length.js';
import { type Arc, derivativeOfCurve, pointOnCurve } from '../../geometry/curve.js';
import { integrate } from '../../geometry/quadrature.js';
import { applySimilarity } from '../../geometry/similarity.js';
import { addScaled, norm, ORIGIN, scale, type Vec3 } from '../../geometry/vector.js';
import { unlessBroken } from '../../model/broken.js';
import type { PlacedShape } from '../../model/part.js';
import { sheetProperties, shellProperties, solidProperties } from '../mass-properties.js';
import { measureSweptSolid } from '../swept/swept-solid.js';
import { Contents } from './contents.js';
import { withPart } from './with-part.js';

/** A volume, an area, a length or a count, with its centroid. That of a solid's skin is not worked out. */
export interface Mass {
  readonly amount: number;
  readonly centroid: Vec3;
}

/** `bodies` counts the solids. */
export type MassKind = 'solids' | 'bodies' | 'skin' | 'outer skin' | 'sheets' | 'curves' | 'points';

const DIMENSIONS: Readonly<Record<MassKind, number>> = {
  solids: 3,
  bodies: 0,
  skin: 2,
  'outer skin': 2,
  sheets: 2,
  curves: 1,
  points: 0,
};
const CURVE_TOLERANCE = { relative: 1e-7, absolute: 1e-12 };

function total(masses: readonly Mass[]): Mass {
  const amount = masses.reduce((sum, mass) => sum + mass.amount, 0);
  const moment = masses.reduce((sum, mass) => addScaled(sum, mass.centroid, mass.amount), ORIGIN);
  return { amount, centroid: amount === 0 ? ORIGIN : scale(moment, 1 / amount) };
}

function massOfArc(arc: Arc): Mass {
  const { curve, from, to } = arc;
  const amount = arcLength(arc);
  const mean = (k: number): number =>
    integrate(
      (t) => pointOnCurve(curve, t)[k] * norm(derivativeOfCurve(curve, t)),
      curve.breaks(from, to),
      CURVE_TOLERANCE,
    ) / amount;
  return { amount, centroid: amount === 0 ? ORIGIN : [mean(0), mean(1), mean(2)] };
}

function massesOf(contents: Contents, kind: MassKind): Mass[] {
  if (kind === 'points') return contents.points.map((centroid) => ({ amount: 1, centroid }));
  if (kind === 'bodies') return [{ amount: contents.solids.length + contents.sweptSolids.length, centroid: ORIGIN }];
  if (kind === 'curves') return contents.curves.map(massOfArc);
  if (kind === 'sheets') {
    const { area, areaCentroid } = sheetProperties(contents.sheets.map((domain) => ({ domain, orientation: true })));
    return [{ amount: area, centroid: areaCentroid }];
  }
  const swept = contents.sweptSolids.map((solid) => measureSweptSolid(solid, contents.part.epsilon));
  if (kind === 'solids') {
    const breps = contents.solids.map(solidProperties).map(({ volume, centroid }) => ({ amount: volume, centroid }));
    return [...breps, ...swept.map((measures) => ({ amount: measures.volume, centroid: measures.centroid() }))];
  }
  const shells = contents.solids.flatMap(({ outer, voids }) => [
    outer,
    ...(kind === 'skin' ? voids.map(({ shell }) => shell) : []),
  ]);
  const areas = [...shells.map((shell) => shellProperties(shell).area), ...swept.map((measures) => measures.area())];
  return areas.map((amount) => ({ amount, centroid: ORIGIN }));
}

/** Kept for as long as the model lives, so that no assembly measures a part again. */
const wholeParts = new WeakMap<object, Map<MassKind, Mass>>();

/** An exporter that states one of these states the others too, and they come from one integration. */
const OF_SOLIDS: readonly MassKind[] = ['solids', 'bodies', 'skin', 'outer skin'];

function massInOwnFrame(shape: PlacedShape, kind: MassKind): Mass {
  const known = (shape.items ? undefined : wholeParts.get(shape.identity)) ?? new Map<MassKind, Mass>();
  if (!shape.items) wholeParts.set(shape.identity, known);
  return (
    known.get(kind) ??
    withPart(shape, (part) => {
      const contents = new Contents(part, shape.items);
      const mass = total(massesOf(contents, kind));
      known.set(kind, mass);
      if (OF_SOLIDS.includes(kind) && contents.sweptSolids.length === 0) {
        for (const other of OF_SOLIDS) unlessBroken(() => known.set(other, total(massesOf(contents, other))));
      }
      return mass;
    })
  );
}

/** Of all the shapes together, where they stand. */
export function massOf(shapes: readonly PlacedShape[], kind: MassKind): Mass {
  const placed = shapes.map((shape) => {
    const { amount, centroid } = massInOwnFrame(shape, kind);
    return {
      amount: amount * shape.transform.scale ** DIMENSIONS[kind],
      centroid: applySimilarity(shape.transform, centroid),
    };
  });
  return total(placed);
}
