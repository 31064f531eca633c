import { acrossOf, Direction } from '../base/direction';
import { undecidable } from '../base/host';
import { modulo, nearestTurn } from '../base/parameter-range';
import { Surface } from '../surfaces/surface';
import { finishLoop, settleLargestLoop } from './finish-loop';
import { ADDED, largestLoop, LiftedLoop, LoopUse, stackedLoops, wrappingLoops } from './lifted-loop';

/** Two wrapping loops closer than this share of a period are one circle, with the whole torus between. */
const SAME_LEVEL: f64 = 1e-9;

/** The stretch of a surface, across its closed direction, that a level lies in: between poles, or to its ends. */
class Sheet {
  low: f64 = -Infinity;
  high: f64 = Infinity;
  readonly lowIsPole: bool;
  readonly highIsPole: bool;

  constructor(surface: Surface, across: Direction, level: f64) {
    const range = surface.range(across);
    let low: f64 = -Infinity;
    let high: f64 = Infinity;
    for (let i = 0; i < surface.poles.length; i++) {
      if (surface.poles[i].fixed !== across) continue;
      for (let turn: f64 = -1; turn <= 1; turn++) {
        const at = nearestTurn(surface.poles[i].at, level, range.period) + turn * range.period;
        if (at < level) low = Math.max(low, at);
        else high = Math.min(high, at);
      }
    }
    this.lowIsPole = low > -Infinity;
    this.highIsPole = high < Infinity;
    this.low = low > -Infinity ? low : range.start;
    this.high = high < Infinity ? high : range.end;
  }
}

/** A face's own loops, with the lines along poles and sides that they leave unsaid. They enclose a finite region. */
export class Enclosure {
  /** The direction in which its wrapping loops run, if it has any. */
  readonly around: Direction;
  /** Both sides of every loop are finite, as on a sphere or a torus. */
  closedAllRound: bool = false;
  /** 1 if a loop that has the region on its left runs counter-clockwise in (u, v), else -1. */
  orientation: f64;

  /** Adds to the list of loops. */
  constructor(
    private readonly surface: Surface,
    readonly loops: LiftedLoop[],
    sense: f64,
  ) {
    settleLargestLoop(surface, loops);
    this.around = aroundOf(surface, loops);
    this.orientation = loops.length > 0 ? sense * surface.normalSign(loops[0].rectangle.vMiddle) : sense;
    if (loops.length === 0) this.encloseWholeSurface();
    else if (surface.range(this.around).period > 0) this.encloseOnClosedSurface();
  }

  private encloseWholeSurface(): void {
    const surface = this.surface;
    if (!surface.isBounded()) undecidable('it has no boundary, and its surface is infinite');
    if (surface.range(this.around).period === 0) {
      const u = surface.u;
      const v = surface.v;
      const loop = addedLoop().addCorner(u.start, v.start).addCorner(u.end, v.start).addCorner(u.end, v.end);
      this.loops.push(finishLoop(surface, loop.addCorner(u.start, v.end).addCorner(u.start, v.start)));
      return;
    }
    const across = surface.range(acrossOf(this.around));
    this.addLine(across.start);
    this.addLine(across.end);
    this.closedAllRound = across.period > 0 || surface.poles.length > 1;
  }

  private encloseOnClosedSurface(): void {
    const across = acrossOf(this.around);
    const sheet = new Sheet(this.surface, across, this.loops[0].rectangle.middle(across));
    const ring = this.surface.range(across).period > 0 && !sheet.lowIsPole;
    const wrapping = wrappingLoops(this.loops);
    this.closedAllRound = ring || (sheet.lowIsPole && sheet.highIsPole);
    if (wrapping.length === 0) {
      const largest = largestLoop(this.loops);
      const onlyHoles = this.closedAllRound && largest.area * this.orientation < 0 && !largest.hasSeam;
      if (!onlyHoles) return;
      this.addLine(sheet.low);
      this.addLine(sheet.high);
    } else if (wrapping.length % 2 === 1) {
      const lowest = stackedLoops(wrapping)[0];
      const upward = sheet.lowIsPole === sheet.highIsPole ? lowest.facesUp(this.orientation) : sheet.highIsPole;
      const level = upward ? sheet.high : sheet.low;
      if (wrapping.length === 1 && (ring || !isFinite(level))) undecidable('its loops enclose no finite region');
      if (isFinite(level)) this.addLine(level);
    } else if (ring) this.stackOnRing(wrapping, across);
  }

  private addLine(level: f64): void {
    const range = this.surface.range(this.around);
    const line = addedLoop();
    if (this.around === Direction.U) line.addCorner(range.start, level).addCorner(range.end, level);
    else line.addCorner(level, range.start).addCorner(level, range.end);
    line.turns.moveAlong(this.around, 1, 0);
    this.loops.push(finishLoop(this.surface, line));
  }

  /** On a torus either of two wrapping loops may be the lower: it is the one that has the region above it. */
  private stackOnRing(wrapping: LiftedLoop[], across: Direction): void {
    const period = this.surface.range(across).period;
    let lower = wrapping[0];
    for (let i = wrapping.length - 1; i >= 0; i--) if (wrapping[i].facesUp(this.orientation)) lower = wrapping[i];
    const base = lower.level + SAME_LEVEL * period;
    for (let i = 0; i < wrapping.length; i++) {
      const loop = wrapping[i];
      if (loop === lower) continue;
      const shift = Math.round((base + modulo(loop.level - base, period) - loop.level) / period) * period;
      loop.shift(0, across, shift);
      loop.rectangle.setMoved(loop.rectangle, across === Direction.U ? shift : 0, across === Direction.V ? shift : 0);
    }
  }
}

const NO_USES = new StaticArray<LoopUse>(0);

function addedLoop(): LiftedLoop {
  return new LiftedLoop(NO_USES, ADDED, false);
}

function aroundOf(surface: Surface, loops: LiftedLoop[]): Direction {
  const inU = loops.some((loop) => loop.turns.u !== 0);
  const inV = loops.some((loop) => loop.turns.v !== 0);
  if (inU && inV) undecidable('its loops wind round the surface in different directions');
  return inV || (surface.u.period === 0 && surface.v.period > 0) ? Direction.V : Direction.U;
}
