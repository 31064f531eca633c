import type { Finding } from '../criteria/finding.js';
import type { Value } from '../criteria/measurement.js';
import { extremity, worseOf, type Assessment, type Listing } from './assessment.js';

/** What one assessment found in some stretch of a model. Plain data, so that it can pass between threads. */
export interface Tally<Listed extends Finding = Finding> {
  inspected: number;
  defectCount: number;
  notInspectedCount: number;
  /** The most extreme value taken into the tally. */
  worst: Value | undefined;
  listed: Listed[];
}

export function emptyTally<Listed extends Finding>(): Tally<Listed> {
  return { inspected: 0, defectCount: 0, notInspectedCount: 0, worst: undefined, listed: [] };
}

/** Puts the findings in their order and drops those that do not fit. Ties keep the order of detection. */
export function trimListed(tally: Tally, assessment: Assessment, { order, capacity }: Listing): void {
  if (order === 'extremity')
    tally.listed.sort((a, b) => extremity(assessment, b.value) - extremity(assessment, a.value) || 0);
  if (tally.listed.length > capacity) tally.listed.length = capacity;
}

export function addListed<Listed extends Finding>(
  tally: Tally<Listed>,
  finding: Listed,
  assessment: Assessment,
  listing: Listing,
): void {
  tally.listed.push(finding);
  if (tally.listed.length > 2 * listing.capacity) trimListed(tally, assessment, listing);
}

/** Adds a later stretch of the model to a tally. */
export function mergeTally<Listed extends Finding>(
  into: Tally<Listed>,
  later: Tally<Listed>,
  assessment: Assessment,
  listing: Listing,
): void {
  into.inspected += later.inspected;
  into.defectCount += later.defectCount;
  into.notInspectedCount += later.notInspectedCount;
  into.worst = worseOf(assessment, into.worst, later.worst);
  for (const finding of later.listed) addListed(into, finding, assessment, listing);
}
