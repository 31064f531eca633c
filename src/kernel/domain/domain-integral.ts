import { acrossOf, Direction } from '../base/direction';
import { borrow, giveBack, Numbers } from '../base/numbers';
import { dot, norm, Vec3 } from '../base/vector';
import { addMultiple, VectorIntegrand } from '../search/vector-quadrature';
import { Cone } from '../surfaces/cone';
import { Rectangle, Uv } from '../surfaces/parameter-plane';
import { Plane } from '../surfaces/plane';
import { SurfaceJet } from '../surfaces/surface';
import { ADDED, LiftedLoop, stackedLoops } from './lifted-loop';
import { LoopIntegral } from './loop-integral';
import { pointOfLoop } from './loop-placement';
import { TrimmedDomain } from './trimmed-domain';

/** Offsets of the integrals, after the area. Points are counted from an origin nearby, so that no digits are lost. */
const AREA_MOMENT = 1;
const AREA_VECTOR = 4;
const FLUX = 7;
const FLUX_MOMENT = 8;
const INTEGRAL_COUNT = 11;

/** Gauss's two points, on either side of the middle of [0, 1]. On a ruling they integrate the moments exactly. */
const GAUSS_OFFSET: f64 = 0.28867513459481287;

/** A step whose cruder estimate errs by less than this share of the loop's area is not refined. */
const NEGLIGIBLE: f64 = 2e-8;

const jet = SurfaceJet.create();
const normal = new Vec3();
const onLoop = new Uv();

/**
 * A borrowed list that starts with the area of a domain. With an origin there follow the integrals of p, of n, of p . n
 * and of p (p . n). By Green's theorem each is an integral round the loops of one across the surface.
 */
export function integrateOverDomain(domain: TrimmedDomain, origin: Vec3 | null): Numbers {
  const count = origin ? INTEGRAL_COUNT : 1;
  const total = borrow().resize(count).fill(0);
  const ofLoop = borrow().resize(count);
  const stacked = stackedLoops(domain.loops);
  const integral = new GreenIntegral(domain, new Density(domain, origin));
  for (let i = 0; i < domain.loops.length; i++) {
    const loop = domain.loops[i];
    integral.prepare(loop, loop.wraps ? stacked[0].level : NaN);
    integral.addLoop(loop, ofLoop.fill(0));
    const isAdded = loop.wraps ? stacked.indexOf(loop) % 2 === 1 : !isHole(domain, loop);
    const sign = Math.sign(loop.wraps ? loop.turns.u + loop.turns.v : ofLoop[0]);
    addMultiple(total, ofLoop, isAdded ? sign : -sign);
  }
  giveBack(ofLoop);
  return total;
}

function isHole(domain: TrimmedDomain, loop: LiftedLoop): bool {
  if (domain.loops.length === 1 || loop.bound === ADDED) return false;
  pointOfLoop(loop, onLoop);
  return domain.loopSet.contains(onLoop.u, onLoop.v, loop);
}

/** What is integrated, per unit of du dv, along a parameter line. */
class Density extends VectorIntegrand {
  across: Direction = Direction.V;
  held: f64 = 0;

  constructor(
    private readonly domain: TrimmedDomain,
    readonly origin: Vec3 | null,
  ) {
    super();
  }

  /** The area element. Leaves the normal, of that length. */
  elementAt(u: f64, v: f64): f64 {
    const surface = this.domain.surface;
    surface.evaluate(u, v, 1, 0, 0, jet);
    return norm(normal.setCross(jet.su, jet.sv).scale(this.domain.sense * surface.normalSign(v)));
  }

  write(t: f64, out: Numbers): void {
    const element = this.across === Direction.V ? this.elementAt(this.held, t) : this.elementAt(t, this.held);
    const origin = this.origin;
    out[0] = element;
    if (!origin) return;
    const point = jet.point.addScaled(origin, -1);
    const flux = dot(point, normal);
    out[FLUX] = flux;
    for (let k = 0; k < 3; k++) {
      out[AREA_MOMENT + k] = point.along(k) * element;
      out[AREA_VECTOR + k] = normal.along(k);
      out[FLUX_MOMENT + k] = point.along(k) * flux;
    }
  }
}

/** The coefficient at a point of a loop is the integral across the surface from a base level. */
class GreenIntegral extends LoopIntegral {
  private base: f64 = 0;
  private floorAcross: f64 = 0;

  constructor(
    private readonly domain: TrimmedDomain,
    private readonly density: Density,
  ) {
    super(domain.surface);
  }

  /** With NaN for a level, the base is the loop's middle. */
  prepare(loop: LiftedLoop, level: f64): void {
    const rectangle = loop.wraps ? this.domain.rectangle : loop.rectangle;
    this.along = loop.wraps ? this.domain.enclosure.around : this.wavierDirection(rectangle);
    const across = acrossOf(this.along);
    const range = this.surface.range(across);
    const middle = range.period > 0 ? rectangle.middle(across) : range.fit(rectangle.middle(across));
    const area = loop.wraps || loop.area === 0 ? rectangle.area : Math.abs(loop.area);
    this.base = isNaN(level) ? middle : level;
    this.density.across = across;
    this.noiseFloor = NEGLIGIBLE * this.density.elementAt(rectangle.uMiddle, rectangle.vMiddle) * area;
    this.floorAcross = this.noiseFloor / (rectangle.high(this.along) - rectangle.low(this.along));
  }

  protected coefficients(u: f64, v: f64, out: Numbers): void {
    const density = this.density;
    const base = this.base;
    const inV = density.across === Direction.V;
    const to = inV ? v : u;
    density.held = inV ? u : v;
    out.fill(0);
    if (!inV || !(this.surface instanceof Plane || this.surface instanceof Cone)) {
      const breaks = this.surface.breaksIn(density.across, Math.min(base, to), Math.max(base, to));
      return density.addPieces(breaks, Math.sign(to - base), out, this.floorAcross);
    }
    // On a straight meridian the area element is linear.
    const value = borrow().resize(out.length);
    const count = density.origin ? 2 : 1;
    for (let i = 0; i < count; i++) {
      const node: f64 = count === 1 ? 0.5 : i === 0 ? 0.5 - GAUSS_OFFSET : 0.5 + GAUSS_OFFSET;
      density.write(base + node * (to - base), value);
      addMultiple(out, value, (to - base) / count);
    }
    giveBack(value);
  }

  /** The integral across is taken at every point of the loop, so it should run the way that has fewer pieces. */
  private wavierDirection(rectangle: Rectangle): Direction {
    return this.waviness(rectangle, Direction.U) >= this.waviness(rectangle, Direction.V) ? Direction.U : Direction.V;
  }

  private waviness(rectangle: Rectangle, direction: Direction): i32 {
    const breaks = this.surface.breaksOf(rectangle, direction);
    const pieces = breaks.length - 1;
    giveBack(breaks);
    return this.surface.degree(direction) * pieces;
  }
}
