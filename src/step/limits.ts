import { InputError } from '../errors.js';

/** What a model may hold. Each default lies well above what CAD systems write. */
export interface Limits {
  /** The size of the file as given, compressed or not. */
  readonly maxFileBytes: number;
  /** The size of all that a gzip or zip file unpacks to. */
  readonly maxUnpackedBytes: number;
  /** The entries of a zip file. */
  readonly maxArchiveEntries: number;
  /** The entity instances of one STEP file. */
  readonly maxEntities: number;
  /** Lists within lists in one entity. */
  readonly maxNestingDepth: number;
  /** Geometry defined on geometry (a trim of an offset of a replica), and assemblies within assemblies. */
  readonly maxReferenceDepth: number;
  readonly maxSplineDegree: number;
  /** The places at which parts stand in the assembled product. */
  readonly maxPlacements: number;
}

const GIGABYTE = 1024 ** 3;

export const DEFAULT_LIMITS: Limits = {
  maxFileBytes: GIGABYTE,
  maxUnpackedBytes: 2 * GIGABYTE,
  maxArchiveEntries: 20_000,
  maxEntities: 50_000_000,
  maxNestingDepth: 64,
  maxReferenceDepth: 64,
  maxSplineDegree: 64,
  maxPlacements: 1_000_000,
};

/** The defaults, with whatever is given in their place. */
export function resolveLimits(given: Partial<Limits> = {}): Limits {
  const limits = { ...DEFAULT_LIMITS };
  for (const name of Object.keys(limits) as (keyof Limits)[]) {
    limits[name] = given[name] ?? limits[name];
    if (!(limits[name] > 0)) throw new InputError('usage', `The limit ${name} must be a number above 0.`);
  }
  return limits;
}

/** `what` reads on into "than the limit": "The file has more bytes". */
export function limitExceeded(what: string, name: keyof Limits, limits: Limits): InputError {
  return new InputError('limit_exceeded', `${what} than the limit of ${limits[name]} (${name}).`);
}
