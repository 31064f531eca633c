import { UNITS } from '../criteria/description.js';
import type { Finding } from '../criteria/finding.js';
import type { Extreme } from '../criteria/measurement.js';
import type { Model, PartHandle } from '../model/model.js';
import { SOFTWARE } from '../package-info.js';
import type { ResolvedRequirement } from '../requirement/requirement.js';
import type { Assessment } from './assessment.js';
import type { ElementCounts, PartOutcome } from './inspect-part.js';
import type { Outcome, RepresentationOutcome } from './outcome.js';
import type { PartFindings } from './part-log.js';
import {
  REPORT_FORMAT,
  type CriterionResult,
  type Defect,
  type NotInspected,
  type Report,
  type ReportExtreme,
  type ReportNotice,
  type Subject,
} from './report.js';
import { emptyTally, mergeTally, trimListed, type Tally } from './tally.js';
import { statusOf, verdictOf } from './verdict.js';

type Owner = Omit<Subject, 'elements'>;

interface OwnedFinding extends Finding {
  readonly owner: Owner;
}

/** Gathers the outcomes of a model's parts, which must come in their order, into a report. */
export class ReportBuilder {
  private readonly counts: ElementCounts = { solids: 0, shells: 0, faces: 0, edges: 0, vertices: 0 };
  private readonly tallies: Tally<OwnedFinding>[];
  private readonly leftOut: NotInspected[][];
  private readonly notices = new Map<string, ReportNotice>();
  private readonly representations: RepresentationOutcome[] = [];

  constructor(
    private readonly model: Model,
    private readonly requirement: ResolvedRequirement,
    private readonly assessments: readonly Assessment[],
  ) {
    this.tallies = assessments.map(() => emptyTally());
    this.leftOut = assessments.map(() => []);
    this.addNotices(model.notices);
  }

  addPart(part: PartHandle, { counts, findings, notices }: PartOutcome): void {
    const { files } = this.model;
    const owner: Owner = files.length > 1 ? { part: part.name, file: files[part.file].name } : { part: part.name };
    for (const kind of Object.keys(counts) as (keyof ElementCounts)[]) this.counts[kind] += counts[kind];
    this.assessments.forEach((assessment, index) => {
      for (const { tally, leftOut } of findings[index]) {
        const listed = tally.listed.map((finding) => ({ ...finding, owner }));
        mergeTally(this.tallies[index], { ...tally, listed }, assessment, assessment.listing);
        for (const { elements, reason } of leftOut) this.leftOut[index].push({ elements, ...owner, reason });
      }
    });
    // Geometry is read on first use, so the order in which faults are met depends on how the work was shared out.
    this.addNotices(
      notices.toSorted((a, b) => (a.element ?? 0) - (b.element ?? 0) || a.message.localeCompare(b.message)),
    );
    this.addRepresentations(part, findings);
  }

  finish(inspectMs: number): Outcome {
    const { name, sha256, bytes, schema, exporter, parts, readMs } = this.model;
    const results = this.assessments.map((assessment, index) =>
      resultOf(assessment, this.tallies[index], this.leftOut[index]),
    );
    const notices = [...this.notices.values()];
    const counts = { parts: parts.filter((part) => part.hasShape).length, ...this.counts };
    const report: Report = {
      format: REPORT_FORMAT,
      verdict: verdictOf(results, notices),
      software: SOFTWARE,
      model: { name, sha256, bytes, schema, exporter, counts },
      requirement: this.requirement,
      results,
      notices,
      timing: { read_ms: readMs, inspect_ms: Math.round(inspectMs) },
    };
    return { report, representations: this.representations };
  }

  private addNotices(notices: readonly ReportNotice[]): void {
    for (const notice of notices) this.notices.set(JSON.stringify(notice), notice);
  }

  private addRepresentations(part: PartHandle, findings: PartOutcome['findings']): void {
    const ids = new Set(findings.flat().flatMap(({ byRepresentation }) => [...byRepresentation.keys()]));
    for (const representation of [...ids].sort((a, b) => a - b)) {
      const results = this.assessments.map((assessment, index) => {
        const { worst, ...counts } = representationTally(assessment, findings[index], representation);
        return { ...counts, representative: worst };
      });
      this.representations.push({ file: part.file, representation, results });
    }
  }
}

function representationTally(assessment: Assessment, slices: readonly PartFindings[], representation: number): Tally {
  const listing = assessment.representationListing ?? assessment.listing;
  const tally = emptyTally();
  for (const { byRepresentation } of slices) {
    mergeTally(tally, byRepresentation.get(representation) ?? emptyTally(), assessment, listing);
  }
  trimListed(tally, assessment, listing);
  return tally;
}

function resultOf(
  assessment: Assessment,
  tally: Tally<OwnedFinding>,
  leftOut: readonly NotInspected[],
): CriterionResult {
  const { name, codes, threshold, threshold2 } = assessment.criterion;
  const measured = threshold2 && threshold?.quantity === 'angle' ? threshold2 : threshold;
  const unit = measured && UNITS[measured.quantity];
  trimListed(tally, assessment, assessment.listing);
  return {
    criterion: name,
    codes,
    severity: assessment.entry.severity,
    status: statusOf(tally.defectCount, leftOut.length),
    ...(unit && { unit }),
    inspected: tally.inspected,
    defect_count: tally.defectCount,
    ...(tally.worst !== undefined && { worst: tally.worst }),
    defects: tally.listed.map(toDefect),
    not_inspected: leftOut,
  };
}

function toDefect({ elements, owner, kind, value, position, details, extremes }: OwnedFinding): Defect {
  return {
    elements,
    kind,
    ...owner,
    ...(value !== undefined && { value }),
    ...details,
    ...(position && { position }),
    extremes: extremes.map(toReportExtreme),
  };
}

function toReportExtreme({ locations, value }: Extreme): ReportExtreme {
  return {
    elements: [...new Set(locations.map(({ element }) => element))],
    ...(value !== undefined && { value }),
    points: locations.flatMap(({ point }) => (point ? [point] : [])),
  };
}
