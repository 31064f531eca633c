import { climbBySimplex } from '../geometry/simplex-climb.js';
import { SU, SURFACE_RESULT_SIZE, SV, type Rectangle, type Uv } from '../geometry/surface.js';
import { cellsOf } from '../geometry/surface-cells.js';
import { norm, readVector } from '../geometry/vector.js';
import type { Domain } from './domain/domain.js';

export interface DomainPeak extends Uv {
  readonly value: number;
}

export interface DomainSearch {
  /** A peak that cannot reach this value needs no refining. */
  readonly floor: number;
  /** The search ends at the first value above this. */
  readonly enough: number;
  /** Differences below this do not matter. */
  readonly resolution: number;
}

type Field = (at: Uv) => number;

/** A sample that is no lower than its neighbours, between which a peak may stand up to about `rise` higher. */
interface Candidate extends DomainPeak {
  readonly rise: number;
  readonly steps: readonly number[];
}

/**
 * The greatest value of `f` inside a domain, for an `f` with ridges, as distances have. Every cell of the surface is
 * sampled on its own, however small, and each local maximum that could beat the best is climbed.
 */
export function peakOverDomain(domain: Domain, f: Field, search: DomainSearch): DomainPeak {
  const rectangle = domain.rectangle;
  const candidates: Candidate[] = [];
  let best: DomainPeak = { u: rectangle.u0, v: rectangle.v0, value: -Infinity };
  for (const at of domain.interiorPoints(1)) best = { u: at.u, v: at.v, value: f(at) };
  for (const cell of cellsOf(domain.surface, rectangle)) {
    if (best.value > search.enough) return best;
    if (domain.classify(cell) === 'outside') continue;
    for (const candidate of candidatesIn(domain, cell, f)) {
      candidates.push(candidate);
      if (candidate.value > best.value) best = candidate;
    }
  }
  for (const candidate of candidates.sort((a, b) => b.value - a.value)) {
    if (best.value > search.enough) break;
    if (candidate.value + candidate.rise <= Math.max(best.value + search.resolution, search.floor)) continue;
    const summit = climb(domain, f, candidate, candidate.steps, search);
    if (summit.value > best.value) best = summit;
  }
  return best;
}

const result = new Float64Array(SURFACE_RESULT_SIZE);

/** The local maximum of `f` that is reached from a point of a domain, with first steps of `length` mm. */
export function climbOverDomain(
  domain: Domain,
  f: Field,
  start: DomainPeak,
  length: number,
  search: Omit<DomainSearch, 'floor'>,
): DomainPeak {
  const { u0, u1, v0, v1 } = domain.rectangle;
  domain.surface.evaluate(start.u, start.v, 1, result);
  const steps = [
    Math.min(length / norm(readVector(result, SU)), (u1 - u0) / 2),
    Math.min(length / norm(readVector(result, SV)), (v1 - v0) / 2),
  ];
  return climb(domain, f, start, steps, search);
}

function climb(
  domain: Domain,
  f: Field,
  start: DomainPeak,
  steps: readonly number[],
  { enough, resolution }: Omit<DomainSearch, 'floor'>,
): DomainPeak {
  const { at, value } = climbBySimplex(
    (u, v) => (domain.covers({ u, v }) ? f({ u, v }) : -Infinity),
    { at: [start.u, start.v], value: start.value },
    { steps, enough, resolution },
  );
  return { u: at[0], v: at[1], value };
}

function candidatesIn(domain: Domain, cell: Rectangle, f: Field): Candidate[] {
  const rows = domain.surface.degree('u') + 2;
  const columns = domain.surface.degree('v') + 2;
  const du = (cell.u1 - cell.u0) / rows;
  const dv = (cell.v1 - cell.v0) / columns;
  const grid = Array.from({ length: rows }, (_row, i) =>
    Array.from({ length: columns }, (_column, j): DomainPeak | undefined => {
      const at = { u: cell.u0 + (i + 0.5) * du, v: cell.v0 + (j + 0.5) * dv };
      return domain.contains(at.u, at.v) ? { u: at.u, v: at.v, value: f(at) } : undefined;
    }),
  );
  return grid.flatMap((row, i) =>
    row.flatMap((sample, j) => {
      if (!sample) return [];
      const neighbours = [grid[i - 1]?.[j], grid[i + 1]?.[j], row[j - 1], row[j + 1]];
      const values = neighbours.map((neighbour) => neighbour?.value ?? sample.value);
      if (Math.max(...values) > sample.value) return [];
      // Twice the drop covers a peak at a corner of the cell, half a step beyond the samples both ways.
      return [{ ...sample, rise: 2 * (sample.value - Math.min(...values)), steps: [du / 2, dv / 2] }];
    }),
  );
}
