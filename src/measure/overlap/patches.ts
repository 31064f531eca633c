import { emptyBox, includeBox, type Box } from '../../geometry/box.js';
import type { Rectangle } from '../../geometry/surface.js';
import { decomposeIntoTrapezoids, pointOfTrapezoid, type Cut, type Trapezoid } from '../../geometry/trapezoids.js';
import { WorkBudget } from '../../geometry/work-budget.js';
import type { Domain } from '../domain/domain.js';
import { nearestOnDomain } from '../nearest/nearest-on-domain.js';
import { DisjointSets } from '../topology/disjoint-sets.js';
import { pointAt, showsOverlap, type Contact } from './contact.js';
import { edgeCuts, type Window } from './edge-cuts.js';
import { nearCells } from './near-cells.js';
import { areaOfTrapezoid, facingArea } from './trapezoid-area.js';

/** A piece of a host that lies within the tolerance of one other domain, and is connected in its parameter plane. */
export interface Patch {
  readonly host: Domain;
  readonly other: Domain;
  readonly trapezoids: readonly Trapezoid[];
  readonly hostArea: number;
  readonly otherArea: number;
  /** A place that shows it to be a true overlap, and not mere contact. */
  readonly witness: Contact | undefined;
}

interface Tile {
  readonly trapezoid: Trapezoid;
  readonly contact: Contact;
  readonly area: number;
}

const MAX_CUTS = 4_000_000;
const MAX_SWEEP_STEPS = 400_000_000;

/**
 * The patches in which `host` lies on `other`. The host's parameter plane is cut along the edges of both and wherever
 * the surfaces part; each trapezoid between the cuts is then wholly in or wholly out, and its centre tells which.
 */
export function patchesOf(host: Domain, other: Domain, tolerance: number): Patch[] {
  const { cells, contours } = nearCells(host, other, tolerance);
  if (cells.length === 0) return [];
  const window = windowOf(host, other, cells, tolerance);
  const cuts = [...cells.flatMap(sidesOf), ...contours, ...edgeCuts(host, window), ...edgeCuts(other, window)];
  const { trapezoids, neighbours } = decomposeIntoTrapezoids(cuts, new WorkBudget(MAX_SWEEP_STEPS, 'an overlap'));
  const tiles = trapezoids.map((trapezoid) => tileOf(trapezoid, window, other));
  const sets = new DisjointSets(tiles.length);
  for (const [first, second] of neighbours) if (tiles[first] && tiles[second]) sets.join(first, second);
  const groups = new Map<number, Tile[]>();
  tiles.forEach((tile, index) => {
    if (!tile) return;
    const group = groups.get(sets.find(index));
    if (group) group.push(tile);
    else groups.set(sets.find(index), [tile]);
  });
  return [...groups.values()].map((group) => patchOf(group, tolerance));
}

function windowOf(host: Domain, other: Domain, cells: readonly Rectangle[], tolerance: number): Window {
  const span = emptyBox();
  for (const { u0, u1, v0, v1 } of cells) includeBox(span, [u0, v0, 0, u1, v1, 0]);
  const rectangle = { u0: span[0], u1: span[3], v0: span[1], v1: span[4] };
  const own = host.surface.box(rectangle);
  const others = other.box();
  const box = own.map((side, k) => (k < 3 ? Math.max(side, others[k]) : Math.min(side, others[k]))) as Box;
  return { host, rectangle, box, tolerance, budget: new WorkBudget(MAX_CUTS, 'the outline of an overlap') };
}

function sidesOf({ u0, u1, v0, v1 }: Rectangle): Cut[] {
  const corners = [
    { u: u0, v: v0 },
    { u: u1, v: v0 },
    { u: u1, v: v1 },
    { u: u0, v: v1 },
  ];
  return corners.map((corner, i) => [corner, corners[(i + 1) % corners.length]]);
}

function tileOf(trapezoid: Trapezoid, { host, rectangle, tolerance }: Window, other: Domain): Tile | undefined {
  const at = pointOfTrapezoid(trapezoid, 0.5, 0.5);
  if (at.u < rectangle.u0 || at.u > rectangle.u1 || at.v < rectangle.v0 || at.v > rectangle.v1) return undefined;
  if (!host.covers(at)) return undefined;
  const foot = nearestOnDomain(other, pointAt(host, at), tolerance * (1 + 1e-9));
  if (!foot || foot.onBoundary) return undefined;
  const contact = { source: host, at, target: other, foot };
  return { trapezoid, contact, area: areaOfTrapezoid(host.surface, trapezoid) };
}

function patchOf(tiles: Tile[], tolerance: number): Patch {
  const { source: host, target: other } = tiles[0].contact;
  let hostArea = 0;
  let otherArea = 0;
  let witness: Contact | undefined;
  for (const { contact, area } of tiles.sort((a, b) => b.area - a.area)) {
    hostArea += area;
    otherArea += area * facingArea(contact);
    if (!witness && showsOverlap(contact, tolerance)) witness = contact;
  }
  return { host, other, trapezoids: tiles.map(({ trapezoid }) => trapezoid), hostArea, otherArea, witness };
}
