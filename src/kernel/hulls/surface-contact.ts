import { COINCIDENCE } from '../base/tolerances';
import { Finding, NearPairSearch } from './near-pair-search';
import { Region } from './region';
import { SteadyRectangles } from './steady-rectangles';
import { SurfacePaths } from './surface-paths';
import { SurfacePiece } from './surface-piece';

/** Pieces that swing less than this, in radians, are near enough to flat for their size to be what matters. */
const GENTLE_SWING: f64 = 0.5;

/** A bend is not followed below this share of the longest path allowed, nor a piece below this share of the reach. */
const FINEST_BEND: f64 = 0.02;
const FINEST_PIECE: f64 = 0.05;

/** Looks for two points within reach of each other, between which every path is more than `factor` times as long. */
export class SurfaceContactSearch extends NearPairSearch {
  private readonly longest: f64;
  private readonly paths: SurfacePaths;
  private readonly steady: SteadyRectangles;

  constructor(region: Region, reach: f64, factor: f64) {
    super(region, reach, 'a place where it meets itself');
    const paths = new SurfacePaths(region.surface, region.rectangle, Math.max(reach, COINCIDENCE));
    this.longest = Math.max(factor * reach, COINCIDENCE);
    this.paths = paths;
    this.steady = new SteadyRectangles(paths, 1 / factor);
    this.leastSwing = GENTLE_SWING;
    this.leastSwingLength = FINEST_BEND * this.longest;
    this.leastLength = FINEST_PIECE * reach;
  }

  protected clears(a: SurfacePiece, b: SurfacePiece): bool {
    return this.steady.holdsBoth(a, b);
  }

  protected examine(a: SurfacePiece, b: SurfacePiece): Finding {
    const longest = this.longest;
    if (a === b) return a.diameter <= longest ? Finding.Clear : Finding.Open;
    const slack = longest - a.diameter - b.diameter;
    const isApart = this.second.distance > this.reach;
    if (slack < 0 && isApart) return Finding.Open;
    const length = this.paths.estimate(this.first, this.second, isApart ? slack : longest);
    if (length <= slack) return Finding.Clear;
    if (isApart || length <= longest) return Finding.Open;
    const taut = this.paths.shortened(longest);
    if (taut > longest && this.region.covers(this.first) && this.region.covers(this.second)) return Finding.Offence;
    return taut <= slack ? Finding.Clear : Finding.Open;
  }
}
