import { Direction } from '../base/direction';
import { distance, heightOver, norm, Vec3 } from '../base/vector';
import { Domain } from '../domain/domain';
import { footOnSurface } from '../nearest/nearest-on-domain';
import { Foot, Rectangle, Uv } from '../surfaces/parameter-plane';

/** A height over the tangent plane hardly changes with the foot, so that is placed only to about this, in mm. */
const ROUGHLY: f64 = 1e-5;

const normal = new Vec3();
const image = new Vec3();

/** A point of a host, over the surface of another domain. */
export class HeightSample {
  readonly at: Uv = new Uv();
  readonly point: Vec3 = new Vec3();
  readonly foot: Foot = new Foot();
  /** Signed, over the other surface, or beyond its sides over its tangent plane. */
  height: f64 = NaN;

  /** At `at`. With `near`, the foot is followed from there, and not sought on the whole surface. */
  measure(host: Domain, other: Domain, near: Uv | null): f64 {
    host.pointAt(this.at, this.point);
    if (near) other.surface.projectFrom(this.point, near.u, near.v, this.foot);
    else footOnSurface(other, this.point, Infinity, ROUGHLY, this.foot);
    const hasNormal = norm(other.normalAt(this.foot, normal)) > 0;
    this.height = hasNormal ? heightOver(this.point, other.pointAt(this.foot, image), normal) : this.foot.distance;
    return this.height;
  }

  take(other: HeightSample): void {
    this.at.moveTo(other.at.u, other.at.v);
    this.point.copy(other.point);
    this.foot.copy(other.foot);
    this.height = other.height;
  }
}

const SLOT_BITS = 8;

/** 2^64 over the golden ratio, for Fibonacci hashing. */
const SCATTER: u64 = (u64(0x9e3779b9) << 32) | 0x7f4a7c15;

/** A hash table of the samples of one host over one other domain, in which a new sample takes the place of an old. */
export class RecentSamples {
  private readonly slots: StaticArray<HeightSample | null> = new StaticArray<HeightSample | null>(1 << SLOT_BITS);

  /** It may hold the sample of another place, or none. */
  slotOf(u: f64, v: f64): HeightSample {
    const hash = (rotl(reinterpret<u64>(u) * SCATTER, 32) ^ reinterpret<u64>(v)) * SCATTER;
    const index = i32(hash >> (64 - SLOT_BITS));
    if (!this.slots[index]) this.slots[index] = new HeightSample();
    return this.slots[index] as HeightSample;
  }
}

export const GRID_SIZE = 9;

/** Nine samples of a cell. Three lines run along each direction, each through the start, the middle and the end. */
export class HeightGrid {
  readonly cell: Rectangle = new Rectangle();
  readonly samples: HeightSample[] = [];

  constructor() {
    for (let i = 0; i < GRID_SIZE; i++) this.samples.push(new HeightSample());
  }

  get middle(): HeightSample {
    return this.samples[GRID_SIZE >> 1];
  }

  /** Samples `cell`. Neighbouring cells and halves share most of their samples, which `known` hands on. */
  measure(host: Domain, other: Domain, known: RecentSamples): void {
    const cell = this.cell;
    for (let i = 0; i < GRID_SIZE; i++) {
      const u = station(cell, Direction.U, i / 3);
      const v = station(cell, Direction.V, i % 3);
      const sample = known.slotOf(u, v);
      if (sample.at.u !== u || sample.at.v !== v) {
        sample.at.moveTo(u, v);
        sample.measure(host, other, null);
      }
      this.samples[i].take(sample);
    }
  }

  on(direction: Direction, line: i32, place: i32): HeightSample {
    return this.samples[direction === Direction.U ? 3 * place + line : 3 * line + place];
  }

  rise(direction: Direction, line: i32): f64 {
    return this.on(direction, line, 2).height - this.on(direction, line, 0).height;
  }

  /** How far the height in the middle is from that of a straight line. */
  bend(direction: Direction, line: i32): f64 {
    const ends = this.on(direction, line, 0).height + this.on(direction, line, 2).height;
    return Math.abs(this.on(direction, line, 1).height - ends / 2);
  }

  /** This and the next three are the most among the lines along a direction. */
  length(direction: Direction): f64 {
    let most: f64 = 0;
    for (let line = 0; line < 3; line++) {
      const middle = this.on(direction, line, 1).point;
      const length =
        distance(this.on(direction, line, 0).point, middle) + distance(middle, this.on(direction, line, 2).point);
      most = Math.max(most, length);
    }
    return most;
  }

  greatestRise(direction: Direction): f64 {
    let most: f64 = 0;
    for (let line = 0; line < 3; line++) most = Math.max(most, Math.abs(this.rise(direction, line)));
    return most;
  }

  greatestBend(direction: Direction): f64 {
    return Math.max(Math.max(this.bend(direction, 0), this.bend(direction, 1)), this.bend(direction, 2));
  }

  slope(direction: Direction): f64 {
    const length = this.length(direction);
    return length > 0 ? this.greatestRise(direction) / length : 0;
  }
}

function station(cell: Rectangle, direction: Direction, place: i32): f64 {
  return place === 0 ? cell.low(direction) : place === 1 ? cell.middle(direction) : cell.high(direction);
}
