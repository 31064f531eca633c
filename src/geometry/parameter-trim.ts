import type { Side } from './curve.js';
import {
  breaksBetween,
  clamp,
  closedRange,
  modulo,
  nearestTurn,
  openRange,
  type ParameterRange,
} from './parameter-range.js';

/** Trims this close to a whole turn apart, as a share of it, mean the whole turn: files round the degree to 9 digits. */
const WHOLE_TURN_SLACK = 1e-8;

/** Trims this close, as a share of a turn, are one place that was projected twice. */
const SAME_PLACE = 1e-12;

/** The parameter s of a trimmed curve or surface direction: it runs from 0, and stands for start + sense s. */
export class ParameterTrim {
  readonly range: ParameterRange;
  readonly sense: 1 | -1;
  readonly start: number;

  /** On a closed basis `forward` picks the way round; on an open one the order of the trims does. */
  constructor(
    private readonly basis: ParameterRange,
    trim1: number,
    trim2: number,
    forward: boolean,
  ) {
    const { period } = basis;
    if (period === 0) {
      const end = clamp(trim2, basis.start, basis.end);
      this.start = clamp(trim1, basis.start, basis.end);
      this.sense = end >= this.start ? 1 : -1;
      this.range = openRange(0, Math.abs(end - this.start));
      return;
    }
    this.start = trim1;
    this.sense = forward ? 1 : -1;
    const signedWidth = this.sense * (trim2 - trim1);
    const width = modulo(signedWidth, period);
    const tinyArc = signedWidth === width && width > SAME_PLACE * period;
    const whole = (width <= WHOLE_TURN_SLACK * period && !tinyArc) || width >= (1 - WHOLE_TURN_SLACK) * period;
    this.range = whole ? closedRange(0, period) : openRange(0, width);
  }

  toBasis(s: number): number {
    return this.start + this.sense * s;
  }

  /** The s that lies nearest to the trimmed range; it may be outside it. */
  fromBasis(t: number): number {
    return nearestTurn(this.sense * (t - this.start), this.range.end / 2, this.basis.period);
  }

  /** The side of the basis to evaluate. The ends of an open trim are always taken from inside. */
  basisSide(s: number, side: Side | undefined): Side | undefined {
    const inward = this.range.period > 0 ? side : s <= 0 ? 1 : s >= this.range.end ? -1 : side;
    return inward === undefined || this.sense > 0 ? inward : (-inward as Side);
  }

  /** The stretch of the basis, rising, that a stretch of s covers. */
  basisStretch(from: number, to: number): [number, number] {
    return this.sense > 0 ? [this.toBasis(from), this.toBasis(to)] : [this.toBasis(to), this.toBasis(from)];
  }

  breaks(from: number, to: number, basisBreaks: (from: number, to: number) => number[]): number[] {
    const inner = basisBreaks(...this.basisStretch(from, to)).slice(1, -1);
    const marks = inner.map((t) => this.sense * (t - this.start));
    return breaksBetween(this.sense > 0 ? marks : marks.reverse(), 0, from, to);
  }
}
