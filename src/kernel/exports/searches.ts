import { hostFunction } from '../base/host';
import { MAILBOX, post } from '../base/mailbox';
import { borrow, giveBack, Numbers } from '../base/numbers';
import { Vec3, vectorAt } from '../base/vector';
import { gaussLegendre } from '../search/gauss-legendre';
import { PeakSearch, sampleAt } from '../search/peak-search';
import { Integrand } from '../search/quadrature';
import { findRoot } from '../search/scalar-function';
import { SimplexClimb } from '../search/simplex-climb';

class HostPeakSearch extends PeakSearch {
  at(t: f64, side: i32): f64 {
    return hostFunction(t, side, 0);
  }

  postPeak(): void {
    post(0, this.t);
    post(1, this.value);
  }
}

class HostIntegrand extends Integrand {
  at(t: f64, _side: i32): f64 {
    return hostFunction(t, 0, 0);
  }
}

class HostClimb extends SimplexClimb {
  protected heightAt(at: Vec3): f64 {
    return hostFunction(at.x, at.y, at.z);
  }
}

/** Without `values`, the search takes the samples itself. */
export function maximizeHostFunction(
  breaks: Numbers,
  values: Numbers | null,
  samples: i32,
  floor: f64,
  noise: f64,
  resolution: f64,
): void {
  const search = new HostPeakSearch();
  search.samples = samples;
  search.floor = floor;
  search.noise = noise;
  search.resolution = resolution;
  if (values) search.refineSamples(breaks, values);
  else search.maximize(breaks);
  search.postPeak();
}

export function sampleParameters(breaks: Numbers, samples: i32): Numbers {
  const last = max(2, samples - 1);
  const parameters = borrow();
  for (let piece = 1; piece < breaks.length; piece++) {
    for (let i = 0; i <= last; i++) parameters.push(sampleAt(breaks, piece, i, last));
  }
  giveBack(breaks);
  return parameters;
}

export function refinePeakOfHostFunction(from: f64, to: f64, t: f64, value: f64, resolution: f64): void {
  const search = new HostPeakSearch();
  search.t = t;
  search.resolution = resolution;
  search.refinePeak(from, to, t, value);
  search.postPeak();
}

const hostCurve = new HostIntegrand();

export function findRootOfHostFunction(from: f64, to: f64, resolution: f64): f64 {
  return findRoot(hostCurve, from, to, resolution);
}

export function integrateHostFunction(breaks: Numbers, relative: f64, absolute: f64): f64 {
  const integral = new HostIntegrand().integrate(breaks, relative, absolute);
  giveBack(breaks);
  return integral;
}

/** The mailbox holds the start and then the steps. It gets the summit. */
export function climbHostFunction(dimensions: i32, value: f64, resolution: f64, enough: f64): f64 {
  const climb = new HostClimb(dimensions, resolution, enough);
  climb.best.copy(vectorAt(MAILBOX, 0));
  climb.best.value = value;
  climb.steps.copy(vectorAt(MAILBOX, 1));
  const summit = climb.climb();
  vectorAt(MAILBOX, 0).copy(climb.best);
  return summit;
}

/** Each node is followed by its weight. */
export function gaussLegendreRule(count: i32): Numbers {
  return gaussLegendre(count);
}
