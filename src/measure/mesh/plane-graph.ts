import Flatbush from 'flatbush';

/** Points are merged on a lattice with this many steps across the drawing. */
const LATTICE = 2 ** 26;

/** Rounding may put two copies of a point in different cells of the lattice, so each is sought this many steps around. */
const BLUR = 0.05;

/** A point this many lattice steps from a segment lies on it. */
const ON_SEGMENT = 2;

export type Segment = [from: number, to: number];

/** Points and segments in a plane, with coincident points merged. A segment that is drawn twice bounds nothing. */
export class PlaneGraph {
  /** x and y of each point. */
  readonly coordinates: number[] = [];
  private readonly indices = new Map<number, number>();
  private readonly drawn = new Map<number, Segment>();
  private readonly step: number;

  /** All coordinates lie between 0 and `size`. */
  constructor(size: number) {
    this.step = size / (LATTICE - 1);
  }

  get segments(): Segment[] {
    return [...this.drawn.values()];
  }

  /** The index of the point at a place, which is added unless it is there. */
  point(x: number, y: number): number {
    const keyAt = (dx: number, dy: number): number =>
      Math.round(x / this.step + dx) * LATTICE + Math.round(y / this.step + dy);
    const low = keyAt(-BLUR, -BLUR);
    const high = keyAt(BLUR, BLUR);
    const keys = low === high ? [low] : [keyAt(0, 0), low, high, keyAt(-BLUR, BLUR), keyAt(BLUR, -BLUR)];
    const known = keys.map((key) => this.indices.get(key)).find((index) => index !== undefined);
    const index = known ?? this.coordinates.push(x, y) / 2 - 1;
    // A place must keep its index whatever is added beside it later, or an outline would not close.
    for (const key of keys) if (!this.indices.has(key)) this.indices.set(key, index);
    return index;
  }

  toggle(from: number, to: number): void {
    const key = Math.min(from, to) * LATTICE + Math.max(from, to);
    if (from !== to && !this.drawn.delete(key)) this.drawn.set(key, [from, to]);
  }

  /** Cuts the segments wherever they cross or touch one another. */
  untangle(): void {
    const { segments } = this;
    if (segments.length === 0) return;
    const index = new Flatbush(segments.length);
    for (const segment of segments) index.add(...this.bounds(segment));
    index.finish();
    const cuts = segments.map((segment) =>
      index.search(...this.bounds(segment)).flatMap((other) => this.cutsOf(segment, segments[other])),
    );
    this.drawn.clear();
    segments.forEach((segment, i) => {
      const chain = [...segment, ...cuts[i]].sort((a, b) => this.along(segment, a) - this.along(segment, b));
      for (let k = 1; k < chain.length; k++) this.toggle(chain[k - 1], chain[k]);
    });
  }

  private bounds([from, to]: Segment): [number, number, number, number] {
    const [ax, ay, bx, by] = [...this.at(from), ...this.at(to)];
    const reach = ON_SEGMENT * this.step;
    return [Math.min(ax, bx) - reach, Math.min(ay, by) - reach, Math.max(ax, bx) + reach, Math.max(ay, by) + reach];
  }

  private cutsOf(segment: Segment, other: Segment): number[] {
    const reach = ON_SEGMENT * this.step;
    const heights = other.map((end) => this.across(segment, end));
    const touching = other.filter(
      (end, i) => Math.abs(heights[i]) <= reach && Math.abs(this.along(segment, end) - 0.5) < 0.5,
    );
    if (heights.some((height) => Math.abs(height) <= reach) || heights[0] * heights[1] > 0) return touching;
    const [first, second] = segment.map((end) => this.across(other, end));
    if (first * second > 0 || Math.min(Math.abs(first), Math.abs(second)) <= reach) return [];
    // Both segments must compute the very same point, so the one with the lower start does.
    const [cut, share] =
      segment[0] < other[0] ? [segment, first / (first - second)] : [other, heights[0] / (heights[0] - heights[1])];
    const [ax, ay, bx, by] = [...this.at(cut[0]), ...this.at(cut[1])];
    return [this.point(ax + share * (bx - ax), ay + share * (by - ay))];
  }

  private at(point: number): [number, number] {
    return [this.coordinates[2 * point], this.coordinates[2 * point + 1]];
  }

  /** Where the foot of a point lies along a segment, from 0 to 1. */
  private along([from, to]: Segment, point: number): number {
    const [ax, ay, bx, by, x, y] = [...this.at(from), ...this.at(to), ...this.at(point)];
    return ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2);
  }

  /** The signed distance of a point from the line of a segment. */
  private across([from, to]: Segment, point: number): number {
    const [ax, ay, bx, by, x, y] = [...this.at(from), ...this.at(to), ...this.at(point)];
    return ((bx - ax) * (y - ay) - (by - ay) * (x - ax)) / Math.hypot(bx - ax, by - ay);
  }
}
