import { findCriterion } from '../criteria/catalogue.js';
import type { ResolvedEntry } from '../requirement/requirement.js';
import type { DefectPair } from './defect-matching.js';

/** A value must change by more than this fraction of itself to be worse: two exports differ in their last digits. */
const RELATIVE_NOISE = 1e-3;
/** The same for values near zero, in their own unit. */
const ABSOLUTE_NOISE = 1e-9;

/** The entry's own attributes and options: all that decides what is a defect, thresholds aside. */
function settingsOf(entry: ResolvedEntry): string {
  const { severity, threshold, threshold_2, accuracy, requests, ...settings } = entry;
  return JSON.stringify(Object.entries(settings).sort(([a], [b]) => (a < b ? -1 : 1)));
}

function limitOf(criterion: string): 'upper' | 'lower' | 'range' | undefined {
  return findCriterion(criterion)?.threshold?.limit;
}

/** Whether `entry` finds every defect that `other` finds. */
export function findsAllOf(entry: ResolvedEntry, other: ResolvedEntry): boolean {
  const limit = limitOf(entry.criterion);
  const covers = (mine: ResolvedEntry['threshold'], theirs: ResolvedEntry['threshold']): boolean => {
    if (mine === theirs) return true;
    if (typeof mine === 'object' && typeof theirs === 'object') return mine.min <= theirs.min && mine.max >= theirs.max;
    if (typeof mine !== 'number' || typeof theirs !== 'number' || limit === undefined) return false;
    return limit === 'lower' ? mine < theirs : mine > theirs;
  };
  return (
    settingsOf(entry) === settingsOf(other) &&
    covers(entry.threshold, other.threshold) &&
    covers(entry.threshold_2, other.threshold_2)
  );
}

/** Whether a defect has a more extreme value than before, or shows at more places of its element. */
export function isWorse({ baseline, current }: DefectPair, entry: ResolvedEntry): boolean {
  if (current.extremes.length > baseline.extremes.length) return true;
  const limit = limitOf(entry.criterion);
  // A report that has been through JSON holds null for an infinite value.
  const [before, after] = [baseline.value, current.value].map((value) =>
    value === undefined ? [] : [value].flat().map((number) => number ?? Infinity),
  );
  return after.some((value, index) => {
    const old = before[index];
    if (old === undefined || value === old) return false;
    const rise = value - old;
    const worsening = limit === undefined ? Math.abs(rise) : limit === 'lower' ? rise : -rise;
    return worsening > Math.max(RELATIVE_NOISE * Math.min(Math.abs(old), Math.abs(value)), ABSOLUTE_NOISE);
  });
}

/** For each current entry, the index of its counterpart in the baseline. A criterion may stand several times. */
export function pairEntries(
  baseline: readonly ResolvedEntry[],
  current: readonly ResolvedEntry[],
): (number | undefined)[] {
  const same = (a: ResolvedEntry, b: ResolvedEntry): boolean => findsAllOf(a, b) && findsAllOf(b, a);
  const likenesses: ((a: ResolvedEntry, b: ResolvedEntry) => boolean)[] = [
    (a, b) => same(a, b) && a.severity === b.severity,
    same,
    (a, b) => a.severity === b.severity,
    () => true,
  ];
  const partners: (number | undefined)[] = current.map(() => undefined);
  for (const alike of likenesses) {
    for (const [index, entry] of current.entries()) {
      if (partners[index] !== undefined) continue;
      const found = baseline.findIndex(
        (old, at) => old.criterion === entry.criterion && !partners.includes(at) && alike(old, entry),
      );
      if (found >= 0) partners[index] = found;
    }
  }
  return partners;
}
