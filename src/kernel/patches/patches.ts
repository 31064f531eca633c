import { Box } from '../base/box';
import { giveBack } from '../base/numbers';
import { Vec3 } from '../base/vector';
import { Domain } from '../domain/domain';
import { Coverage } from '../domain/loop-set';
import { TrimmedDomain } from '../domain/trimmed-domain';
import { nearestOnDomain } from '../nearest/nearest-on-domain';
import { Contact, overlapsAt } from '../overlap/contact';
import { gaussLegendre } from '../search/gauss-legendre';
import { Foot, Rectangle, Uv } from '../surfaces/parameter-plane';
import { Plane } from '../surfaces/plane';
import { EdgeCutter } from './edge-cuts';
import { NearCells } from './near-cells';
import { areaOfTrapezoid, facingArea } from './tile-area';
import { Decomposition, Trapezoid } from './trapezoids';

/** Keeps a point that is exactly the tolerance away, but for rounding, within it. */
const ROUNDING: f64 = 1e-9;

const at = new Uv();
const foot = new Foot();
const point = new Vec3();

/** A trapezoid whose centre lies on the other domain. Tiles that are connected lead to one of them. */
class Tile {
  private leader: Tile | null = null;
  /** Of a leader, while they are being gathered. */
  patch: Patch | null = null;

  constructor(
    readonly trapezoid: Trapezoid,
    readonly foot: Foot,
    readonly area: f64,
  ) {}

  root(): Tile {
    let root = this.leader;
    if (!root) return this;
    while (root.leader) root = root.leader as Tile;
    this.leader = root;
    return root;
  }

  join(other: Tile): void {
    const first = this.root();
    const second = other.root();
    if (first.trapezoid.index < second.trapezoid.index) second.leader = first;
    else if (first !== second) first.leader = second;
  }
}

/** A piece of a host that lies within the tolerance of one other domain, and is connected in its parameter plane. */
export class Patch {
  readonly trapezoids: Trapezoid[] = [];
  hostArea: f64 = 0;
  otherArea: f64 = 0;
  /** A place that shows it to be a true overlap, and not mere contact. */
  witness: Contact | null = null;
}

/**
 * The patches in which `host` lies on `other`. The host's parameter plane is cut along the edges of both and wherever
 * the surfaces part; each trapezoid between the cuts is then wholly in or wholly out, and its centre tells which.
 */
export function patchesOf(host: TrimmedDomain, other: Domain, tolerance: f64): Patch[] {
  const near = new NearCells(host, other, tolerance);
  if (near.cuts.length > 0) {
    const cutter = new EdgeCutter(host, near.rectangle, commonBox(host, near.rectangle, other), tolerance, near.cuts);
    cutter.cutAlongEdgesOf(host);
    cutter.cutAlongEdgesOf(other);
  }
  const decomposition = new Decomposition(near.cuts);
  giveBack(near.cuts);
  return gather(tilesOf(decomposition, near.rectangle, host, other, tolerance), host, other, tolerance);
}

function commonBox(host: Domain, rectangle: Rectangle, other: Domain): Box {
  const box = host.surface.box(rectangle, new Box());
  for (let k = 0; k < 3; k++) {
    box.setAxis(
      k,
      Math.max(box.low.along(k), other.box.low.along(k)),
      Math.min(box.high.along(k), other.box.high.along(k)),
    );
  }
  return box;
}

function tilesOf(decomposition: Decomposition, window: Rectangle, host: Domain, other: Domain, tolerance: f64): Tile[] {
  const trapezoids = decomposition.trapezoids;
  const isFlat = host.surface instanceof Plane;
  const across = gaussLegendre(isFlat ? 1 : host.surface.uDegree + 1);
  const up = gaussLegendre(isFlat ? 1 : host.surface.vDegree + 1);
  const byIndex = new StaticArray<Tile | null>(trapezoids.length);
  const tiles: Tile[] = [];
  for (let index = 0; index < trapezoids.length; index++) {
    const trapezoid = trapezoids[index];
    trapezoid.pointAt(0.5, 0.5, at);
    if (!window.holds(at.u, at.v) || !host.covers(at)) continue;
    if (nearestOnDomain(other, host.pointAt(at, point), tolerance * (1 + ROUNDING), foot) !== Coverage.Inside) continue;
    const tile = new Tile(
      trapezoid,
      new Foot().set(foot.u, foot.v, 0),
      areaOfTrapezoid(host.surface, trapezoid, across, up),
    );
    byIndex[index] = tile;
    tiles.push(tile);
  }
  giveBack(up);
  giveBack(across);
  const neighbours = decomposition.neighbours;
  for (let pair = 0; pair < neighbours.length; pair += 2) {
    const first = byIndex[neighbours.integerAt(pair)];
    const second = byIndex[neighbours.integerAt(pair + 1)];
    if (first && second) first.join(second);
  }
  return tiles;
}

/** The witness of a patch is its largest tile that shows an overlap. */
function gather(tiles: Tile[], host: Domain, other: Domain, tolerance: f64): Patch[] {
  const patches: Patch[] = [];
  for (let i = 0; i < tiles.length; i++) {
    if (tiles[i].root() !== tiles[i]) continue;
    patches.push(new Patch());
    tiles[i].patch = patches[patches.length - 1];
  }
  tiles.sort((a, b) => i32(a.area < b.area) - i32(a.area > b.area));
  for (let i = 0; i < tiles.length; i++) {
    const tile = tiles[i];
    const patch = tile.root().patch as Patch;
    tile.trapezoid.pointAt(0.5, 0.5, at);
    patch.trapezoids.push(tile.trapezoid);
    patch.hostArea += tile.area;
    patch.otherArea += tile.area * facingArea(host, at, other, tile.foot);
    if (!patch.witness && overlapsAt(host, at, other, tile.foot, tolerance))
      patch.witness = new Contact(host, at, tile.foot);
  }
  return patches;
}
