import { Undecidable } from '../errors.js';
import { boxCentre } from '../geometry/box.js';
import { kernel, takeList } from '../geometry/kernel/instance.js';
import { add, addScaled, ORIGIN, readVector, scale, type Vec3 } from '../geometry/vector.js';
import type { Shell, Solid } from '../model/topology-elements.js';
import { cached } from './cache.js';
import type { Domain } from './domain/domain.js';
import { faceDomain } from './domain/face-domain.js';

export interface SheetProperties {
  readonly area: number;
  readonly areaCentroid: Vec3;
  /** The integral of the unit normal. It is zero over a closed shell. */
  readonly areaVector: Vec3;
  /** What a closed shell encloses; negative if its normals point inwards. */
  readonly signedVolume: number;
  readonly volumeCentroid: Vec3;
}

export interface SolidProperties {
  /** Of all its shells. */
  readonly area: number;
  readonly volume: number;
  readonly centroid: Vec3;
}

/** Offsets of the integrals, after the area. From the area vector on, they turn with the normal. */
const AREA_MOMENT = 1;
const AREA_VECTOR = 4;
const FLUX = 7;
const FLUX_MOMENT = 8;
const INTEGRAL_COUNT = 10;

export interface OrientedDomain {
  readonly domain: Domain;
  readonly orientation: boolean;
}

/**
 * By the divergence theorem, with p taken from a point nearby so that no digits are lost: the volume is a third of the
 * integral of p . n, and its moment a quarter of that of p (p . n).
 */
export function sheetProperties(sheets: readonly OrientedDomain[]): SheetProperties {
  const origin = sheets.length > 0 ? boxCentre(sheets[0].domain.box()) : ORIGIN;
  const sums = new Float64Array(INTEGRAL_COUNT + 1);
  for (const { domain, orientation } of sheets) {
    const integrals = takeList(kernel.momentsOfDomain(domain.address, ...origin));
    integrals.forEach((value, k) => (sums[k] += orientation || k < AREA_VECTOR ? value : -value));
  }
  const area = sums[0];
  const signedVolume = sums[FLUX] / 3;
  return {
    area,
    areaCentroid: addScaled(origin, readVector(sums, AREA_MOMENT), area === 0 ? 0 : 1 / area),
    areaVector: readVector(sums, AREA_VECTOR),
    signedVolume,
    volumeCentroid: addScaled(origin, readVector(sums, FLUX_MOMENT), signedVolume === 0 ? 0 : 1 / (4 * signedVolume)),
  };
}

export const shellProperties = cached((shell: Shell): SheetProperties =>
  sheetProperties(shell.faces.map(({ face, orientation }) => ({ domain: faceDomain(face), orientation }))),
);

/** A shell whose area vector is above this share of its area has a hole or a reversed face, and so no volume. */
const LEAK = 1e-3;

/** Each shell counts by the size of its volume, whichever way it is turned; voids are taken off. */
export function solidProperties(solid: Solid): SolidProperties {
  let area = 0;
  let volume = 0;
  let moment = ORIGIN;
  for (const shell of [solid.outer, ...solid.voids.map((cavity) => cavity.shell)]) {
    const properties = shellProperties(shell);
    if (Math.hypot(...properties.areaVector) > LEAK * properties.area) {
      throw new Undecidable(`its shell #${shell.id} is open or has a reversed face, so it encloses no volume`);
    }
    const share = Math.abs(properties.signedVolume) * (shell === solid.outer ? 1 : -1);
    area += properties.area;
    volume += share;
    moment = add(moment, scale(properties.volumeCentroid, share));
  }
  return {
    area,
    volume,
    centroid: volume === 0 ? shellProperties(solid.outer).areaCentroid : scale(moment, 1 / volume),
  };
}
