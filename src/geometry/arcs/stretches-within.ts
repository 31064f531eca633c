import { boxesMeet } from '../box.js';
import { pointOnCurve, type Arc } from '../curve.js';
import { breaksBetween } from '../parameter-range.js';
import { findRoot, refinePeak, type Peak } from '../scalar-search.js';
import { NEGLIGIBLE_DISTANCE } from '../tolerances.js';
import { distance } from '../vector.js';
import { ArcSet } from './arc-set.js';
import { samplesPerPiece } from './hausdorff.js';

/** The connected stretches of `arc` that lie within `reach` of `other`. One may pass the start of a closed arc. */
export function stretchesWithin(arc: Arc, other: Arc, reach: number): Arc[] {
  const { curve } = arc;
  const target = new ArcSet([other]);
  const excess = (t: number): number => target.distanceTo(pointOnCurve(curve, t)) - reach - NEGLIGIBLE_DISTANCE;
  const around = other.curve.box(other.from, other.to);
  const cuts = cutsFacing(arc, other);
  const samples = Math.max(samplesPerPiece(curve), samplesPerPiece(other.curve));
  const stretches: Arc[] = [];
  const add = (from: number, to: number): void => {
    const continued = stretches.at(-1)?.to === from ? stretches.pop() : undefined;
    stretches.push({ curve, from: continued?.from ?? from, to });
  };
  for (let i = 1; i < cuts.length; i++) {
    if (!boxesMeet(curve.box(cuts[i - 1], cuts[i]), around, reach + NEGLIGIBLE_DISTANCE)) continue;
    const stations = stationsOn({ curve, from: cuts[i - 1], to: cuts[i] }, excess, samples);
    for (let k = 1; k < stations.length; k++) {
      const low = stations[k - 1];
      const high = stations[k];
      if (low.value > 0 && high.value > 0) continue;
      const crossing = (): number => findRoot(excess, low.t, high.t);
      add(low.value > 0 ? crossing() : low.t, high.value > 0 ? crossing() : high.t);
    }
  }
  return joinedAcrossStart(arc, stretches);
}

/** The breaks of an arc and the feet of those of the other, so that both are smooth from one cut to the next. */
function cutsFacing(arc: Arc, other: Arc): number[] {
  const own = new ArcSet([arc]);
  const feet = other.curve.breaks(other.from, other.to).map((t) => own.nearest(pointOnCurve(other.curve, t)).t);
  const marks = [...arc.curve.breaks(arc.from, arc.to), ...feet].sort((a, b) => a - b);
  return breaksBetween(marks, 0, arc.from, arc.to);
}

/** A dip as narrow as the reach must be found on a piece many orders of magnitude longer. */
const DIP_RESOLUTION = 1e-10;

/** Samples of `excess`, with every dip or peak between them that crosses zero. */
function stationsOn({ curve, from, to }: Arc, excess: (t: number) => number, count: number): Peak[] {
  const last = count - 1;
  const samples: Peak[] = [];
  for (let i = 0; i <= last; i++) {
    const t = i === last ? to : from + ((to - from) * i) / last;
    samples.push({ t, value: excess(t) });
  }
  const stations = [...samples];
  samples.forEach((sample, i) => {
    const before = samples[Math.max(0, i - 1)];
    const after = samples[Math.min(last, i + 1)];
    // Turned so that crossing zero means rising.
    const sign = sample.value > 0 ? -1 : 1;
    const height = sign * sample.value;
    if (sign * before.value > height || sign * after.value > height) return;
    const centre = Math.min(last - 1, Math.max(1, i));
    const rise =
      sign < 0
        ? distance(pointOnCurve(curve, before.t), pointOnCurve(curve, after.t))
        : height - Math.min(samples[centre - 1].value, samples[centre].value, samples[centre + 1].value);
    if (height + rise < 0) return;
    const start = { t: sample.t, value: height };
    const peak = refinePeak((t) => sign * excess(t), before.t, after.t, start, DIP_RESOLUTION);
    if (peak.value > 0) stations.push({ t: peak.t, value: sign * peak.value });
  });
  return stations.sort((a, b) => a.t - b.t);
}

/** The share of a period by which a full turn may fall short through rounding. */
const ROUNDING = 1e-12;

function joinedAcrossStart({ curve, from, to }: Arc, stretches: Arc[]): Arc[] {
  const { period } = curve.range;
  const first = stretches[0];
  const last = stretches[stretches.length - 1];
  const closed = period > 0 && to - from >= period * (1 - ROUNDING);
  if (!closed || stretches.length < 2 || first.from !== from || last.to !== to) return stretches;
  return [...stretches.slice(1, -1), { curve, from: last.from, to: first.to + period }];
}
