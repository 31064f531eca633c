import type { CriterionResult, Defect, Report, Subject, Verdict } from '../inspection/report.js';
import type { ResolvedEntry, Severity } from '../requirement/requirement.js';
import { matchDefects, type DefectPair } from './defect-matching.js';
import { findsAllOf, isWorse, pairEntries } from './entry-comparison.js';

const COMPARISON_FORMAT = 1;

/** What became of the defects between two revisions of a model. */
export interface Comparison {
  readonly format: typeof COMPARISON_FORMAT;
  readonly baseline: Revision;
  readonly current: Revision;
  readonly summary: Readonly<Record<'new' | 'worse' | 'remaining' | 'fixed' | 'undetermined' | 'unlisted', number>>;
  /** One for each result of the current report, in its order; then those that only the baseline has. */
  readonly results: readonly CriterionComparison[];
}

export interface Revision {
  readonly name: string;
  readonly sha256: string;
  readonly verdict: Verdict;
}

export interface CriterionComparison {
  readonly criterion: string;
  readonly severity: Severity;
  readonly unit?: string;
  readonly new: readonly Defect[];
  readonly worse: readonly DefectPair[];
  /** Still there, and no worse. */
  readonly remaining: readonly DefectPair[];
  readonly fixed: readonly Defect[];
  readonly undetermined: readonly UndeterminedDefect[];
  /** How many defects each report counts but does not list, so that they cannot be compared. */
  readonly unlisted: Readonly<Record<Side, number>>;
}

export type Side = 'baseline' | 'current';

/** A defect of one revision that the report on the other could not have shown: neither new nor fixed for certain. */
export interface UndeterminedDefect {
  readonly side: Side;
  readonly defect: Defect;
  readonly reason: string;
}

/** One criterion as it ran on one revision. */
interface Run {
  readonly report: Report;
  readonly entry: ResolvedEntry;
  readonly result: CriterionResult;
}

type PartKey = (subject: Subject) => string;

export function compareReports(baseline: Report, current: Report): Comparison {
  // A lone part is often renamed with each revision, and is still the same part.
  const lonePart = baseline.model.counts.parts === 1 && current.model.counts.parts === 1;
  const partOf: PartKey = (subject) => (lonePart ? '' : subject.part);
  const [before, after] = [baseline, current].map((report) =>
    report.results.map((result, index): Run => ({ report, result, entry: report.requirement.criteria[index] })),
  );
  const partners = pairEntries(baseline.requirement.criteria, current.requirement.criteria);
  const results = [
    ...after.map((run, index) => compareRuns(run, before[partners[index] ?? -1], run, partOf)),
    ...before.filter((_, index) => !partners.includes(index)).map((run) => compareRuns(run, run, undefined, partOf)),
  ];
  const total = (count: (result: CriterionComparison) => number): number =>
    results.reduce((sum, result) => sum + count(result), 0);
  return {
    format: COMPARISON_FORMAT,
    baseline: revisionOf(baseline),
    current: revisionOf(current),
    summary: {
      new: total((result) => result.new.length),
      worse: total((result) => result.worse.length),
      remaining: total((result) => result.remaining.length),
      fixed: total((result) => result.fixed.length),
      undetermined: total((result) => result.undetermined.length),
      unlisted: total(({ unlisted }) => unlisted.baseline + unlisted.current),
    },
    results,
  };
}

function revisionOf({ model, verdict }: Report): Revision {
  return { name: model.name, sha256: model.sha256, verdict };
}

function compareRuns(
  latest: Run,
  before: Run | undefined,
  after: Run | undefined,
  partOf: PartKey,
): CriterionComparison {
  const { criterion, severity, unit } = latest.result;
  const pairs = matchDefects(before?.result.defects ?? [], after?.result.defects ?? [], partOf);
  const undetermined: UndeterminedDefect[] = [];

  /** The defects that one side has and the other certainly has not. */
  const onlyOn = (side: Side, own: Run | undefined, other: Run | undefined): Defect[] => {
    if (!own) return [];
    const matched = new Set(pairs.map((pair) => pair[side]));
    const doubtAbout = doubts(own, other, side === 'baseline' ? 'the current revision' : 'the baseline', partOf);
    const certain: Defect[] = [];
    for (const defect of own.result.defects.filter((each) => !matched.has(each))) {
      const reason = doubtAbout(defect);
      if (reason === undefined) certain.push(defect);
      else undetermined.push({ side, defect, reason });
    }
    return certain;
  };

  return {
    criterion,
    severity,
    ...(unit !== undefined && { unit }),
    new: onlyOn('current', after, before),
    worse: pairs.filter((pair) => isWorse(pair, latest.entry)),
    remaining: pairs.filter((pair) => !isWorse(pair, latest.entry)),
    fixed: onlyOn('baseline', before, after),
    undetermined,
    unlisted: { baseline: unlistedIn(before), current: unlistedIn(after) },
  };
}

function unlistedIn(run: Run | undefined): number {
  return run ? run.result.defect_count - run.result.defects.length : 0;
}

/** Why a defect of `own` might be in the other revision too, although the report on that one does not list it. */
function doubts(
  own: Run,
  other: Run | undefined,
  name: string,
  partOf: PartKey,
): (defect: Defect) => string | undefined {
  if (!other) return () => `the criterion did not run on ${name}`;
  if (!findsAllOf(other.entry, own.entry))
    return () => `${name} was inspected with a laxer threshold or other settings`;
  if (unlistedIn(other) > 0) return () => `the report on ${name} does not list all its defects`;
  if (other.report.notices.some((notice) => notice.incomplete)) return () => `some of ${name} could not be inspected`;
  const partsWithGaps = new Set(other.result.not_inspected.map(partOf));
  return (defect) => (partsWithGaps.has(partOf(defect)) ? `some of this part was not inspected in ${name}` : undefined);
}
