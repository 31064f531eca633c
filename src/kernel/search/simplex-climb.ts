import { Vec3 } from '../base/vector';

/** A place in two or three coordinates, and the value there. */
@unmanaged
export class Summit extends Vec3 {
  value: f64 = -Infinity;

  take(other: Summit): void {
    this.copy(other);
    this.value = other.value;
  }
}

const MAX_MOVES = 200;
const MAX_RESTARTS = 4;

/** A restart is this much smaller and faces the other way, which frees a simplex that has collapsed on a ridge. */
const RESTART_SCALE: f64 = -0.5;

/** The method of Nelder and Mead. It needs no derivatives, so it serves for distances to a set, which peak on ridges. */
export abstract class SimplexClimb {
  /** Set it to the start. It ends as the local maximum. */
  readonly best: Summit = new Summit();
  /** The size of the first simplex along each coordinate. */
  readonly steps: Vec3 = new Vec3();
  private readonly corners: Summit[] = [];
  private readonly centre: Vec3 = new Vec3();
  private readonly reflected: Summit = new Summit();
  private readonly trial: Summit = new Summit();

  /** The climb ends when the values in its simplex agree to `resolution`, or as soon as one exceeds `enough`. */
  constructor(
    private readonly dimensions: i32,
    private readonly resolution: f64,
    private readonly enough: f64,
  ) {
    for (let i = 0; i <= dimensions; i++) this.corners.push(new Summit());
  }

  /** -Infinity where the climb must not go. */
  protected abstract heightAt(at: Vec3): f64;

  climb(): f64 {
    let size: f64 = 1;
    for (let run = 0; run <= MAX_RESTARTS && this.best.value <= this.enough; run++) {
      const before = this.best.value;
      this.run(size);
      if (run > 0 && this.best.value - before <= this.resolution) break;
      size *= RESTART_SCALE;
    }
    return this.best.value;
  }

  private run(size: f64): void {
    const corners = this.corners;
    for (let i = 0; i <= this.dimensions; i++) corners[i].take(this.best);
    corners[1].x += size * this.steps.x;
    corners[2].y += size * this.steps.y;
    if (this.dimensions === 3) corners[3].z += size * this.steps.z;
    for (let i = 1; i <= this.dimensions; i++) corners[i].value = this.heightAt(corners[i]);
    this.sortCorners();
    for (let move = 0; move < MAX_MOVES; move++) {
      const highest = corners[0].value;
      if (highest > this.enough || highest - corners[this.dimensions].value <= this.resolution) break;
      this.move();
      this.sortCorners();
    }
    this.best.take(corners[0]);
  }

  private move(): void {
    const corners = this.corners;
    const last = this.dimensions;
    const worst = corners[last];
    const centre = this.centre.set(0, 0, 0);
    for (let i = 0; i < last; i++) centre.addScaled(corners[i], 1);
    centre.set(centre.x / last, centre.y / last, centre.z / last);
    const reflected = this.toward(centre, worst, -1, this.reflected);
    if (reflected.value > corners[last - 1].value) {
      const expanded = reflected.value > corners[0].value ? this.toward(centre, worst, -2, this.trial) : reflected;
      return worst.take(expanded.value > reflected.value ? expanded : reflected);
    }
    const contracted = this.toward(centre, worst, reflected.value > worst.value ? -0.5 : 0.5, this.trial);
    if (contracted.value > Math.max(worst.value, reflected.value)) return worst.take(contracted);
    for (let i = 1; i <= last; i++) this.toward(corners[0], corners[i], 0.5, corners[i]);
  }

  private toward(from: Vec3, to: Vec3, share: f64, out: Summit): Summit {
    out.setDifference(to, from).scale(share).addScaled(from, 1);
    out.value = this.heightAt(out);
    return out;
  }

  /** The highest first. */
  private sortCorners(): void {
    const corners = this.corners;
    for (let i = 1; i < corners.length; i++) {
      const corner = corners[i];
      let place = i;
      for (; place > 0 && corners[place - 1].value < corner.value; place--) corners[place] = corners[place - 1];
      corners[place] = corner;
    }
  }
}
