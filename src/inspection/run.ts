import type { Model } from '../model/model.js';
import type { ResolvedRequirement } from '../requirement/requirement.js';
import { prepareAssessments, type Assessment } from './assessment.js';
import { ReportBuilder } from './report-builder.js';
import { SeenElements } from './seen-elements.js';

/** The state of one inspection while it runs. */
export interface Run {
  readonly model: Model;
  readonly requirement: ResolvedRequirement;
  readonly byRepresentation: boolean;
  readonly assessments: readonly Assessment[];
  readonly builder: ReportBuilder;
  readonly seen: SeenElements;
  /** Says that a further share of a part is done. */
  readonly advance: (part: number, share: number) => void;
}

export function startRun(
  model: Model,
  requirement: ResolvedRequirement,
  byRepresentation: boolean,
  onProgress?: (fraction: number) => void,
): Run {
  const assessments = prepareAssessments(requirement, byRepresentation);
  const total = model.parts.reduce((sum, { size }) => sum + size, 0);
  let done = 0;
  const advance = (part: number, share: number): void => {
    done += share * model.parts[part].size;
    onProgress?.(Math.min(1, done / total));
  };
  const builder = new ReportBuilder(model, requirement, assessments);
  return { model, requirement, byRepresentation, assessments, builder, seen: new SeenElements(model.files), advance };
}
