import { distance, ORIGIN, type Vec3 } from '../geometry/vector.js';
import type { Defect } from '../inspection/report.js';

export interface DefectPair {
  readonly baseline: Defect;
  readonly current: Defect;
}

/**
 * How far apart, in mm, one defect may lie in two revisions: first the rounding of an export, then the drift of a
 * worst place. Near matches are settled first, so that a new neighbour cannot take an old defect's partner.
 */
const MATCH_DISTANCES = [1e-5, 0.05];

const NEIGHBOURS: readonly Vec3[] = [-1, 0, 1].flatMap((x) =>
  [-1, 0, 1].flatMap((y) => [-1, 0, 1].map((z): Vec3 => [x, y, z])),
);

/** Pairs the defects of one criterion, one to one, by part, kind and position. Entity numbers play no part. */
export function matchDefects(
  baseline: readonly Defect[],
  current: readonly Defect[],
  partOf: (defect: Defect) => string,
): DefectPair[] {
  const partners = new Map<Defect, Defect>();
  const groupOf = (defect: Defect): string =>
    JSON.stringify([partOf(defect), defect.kind, defect.rule, defect.property, defect.position === undefined]);

  const match = (candidatesAmong: (free: Defect[]) => (defect: Defect) => Defect | undefined): void => {
    const taken = new Set(partners.values());
    const take = candidatesAmong(baseline.filter((defect) => !taken.has(defect)));
    for (const defect of current) {
      const partner = partners.has(defect) ? undefined : take(defect);
      if (partner) partners.set(defect, partner);
    }
  };
  match((free) => takeIdentical(free, groupOf));
  for (const reach of MATCH_DISTANCES) match((free) => takeNearest(free, groupOf, reach));

  return current.flatMap((defect) => {
    const partner = partners.get(defect);
    return partner ? [{ baseline: partner, current: defect }] : [];
  });
}

type Take = (defect: Defect) => Defect | undefined;

function indexBy(defects: readonly Defect[], keyOf: (defect: Defect) => string): Map<string, Defect[]> {
  const index = new Map<string, Defect[]>();
  for (const defect of defects) {
    const key = keyOf(defect);
    const list = index.get(key);
    if (list) list.push(defect);
    else index.set(key, [defect]);
  }
  return index;
}

function takeIdentical(free: readonly Defect[], groupOf: (defect: Defect) => string): Take {
  const keyOf = (defect: Defect): string =>
    groupOf(defect) + JSON.stringify([defect.position, defect.value, defect.extremes.length]);
  const index = indexBy(free, keyOf);
  return (defect) => index.get(keyOf(defect))?.pop();
}

/** Searches a grid whose cells are as wide as the reach, so that a partner lies in one of 27 cells. */
function takeNearest(free: readonly Defect[], groupOf: (defect: Defect) => string, reach: number): Take {
  const cellOf = (defect: Defect, step: Vec3): string =>
    (defect.position ?? ORIGIN).map((coordinate, axis) => Math.floor(coordinate / reach) + step[axis]).join();
  const grid = indexBy(free, (defect) => groupOf(defect) + cellOf(defect, ORIGIN));
  return (defect) => {
    const group = groupOf(defect);
    let best: { cell: Defect[]; index: number; gap: number } | undefined;
    for (const step of NEIGHBOURS) {
      const cell = grid.get(group + cellOf(defect, step)) ?? [];
      for (const [index, candidate] of cell.entries()) {
        const gap = distance(candidate.position ?? ORIGIN, defect.position ?? ORIGIN);
        // Both lists come worst first, so taking the first of equally near ones pairs like values.
        if (gap <= reach && (!best || gap < best.gap)) best = { cell, index, gap };
      }
    }
    return best?.cell.splice(best.index, 1)[0];
  };
}
