import type { Outcome, RepresentationOutcome, RepresentationResult } from '../../inspection/outcome.js';
import type { Model, RepresentationInfo } from '../../model/model.js';
import { DATA_START, FILE_END, InstanceWriter } from '../../step/instance-writer.js';
import { writeRequirement } from './criteria.js';
import { copyData, copyWithReferences, declaredSchema } from './model-copy.js';
import { ap242Header, writeProtocol } from './protocol.js';
import { ResultRepresentationWriter } from './result-representation.js';
import { SiteWriter } from './site-writer.js';
import type { Site } from './site.js';

/** Whether a result file holds the whole model, or only what its results point at. */
export type ResultForm = 'part59' | 'part59-linked';

export interface InspectedShape extends RepresentationOutcome {
  readonly name: string;
  readonly info: RepresentationInfo;
}

const NOTHING_INSPECTED: RepresentationResult = {
  inspected: 0,
  defectCount: 0,
  notInspectedCount: 0,
  representative: undefined,
  listed: [],
};

/** For each file of the model, its representations that have results. */
export function inspectedShapes(model: Model, outcome: Outcome): InspectedShape[][] {
  const known = new Map(
    model.parts.flatMap(({ file, name, representations }) =>
      representations.map((info) => [`${file}#${info.id}`, { name, info }] as const),
    ),
  );
  const byFile = model.files.map((): InspectedShape[] => []);
  for (const each of outcome.representations) {
    const found = known.get(`${each.file}#${each.representation}`);
    if (!found) throw new Error(`The model has no representation #${each.representation}.`);
    byFile[each.file].push({ ...each, ...found });
  }
  return byFile;
}

function siteOf(sites: SiteWriter, form: ResultForm, { name, info, results }: InspectedShape): Site {
  if (form === 'part59') return sites.inModel(name, info);
  const findings = results.flatMap(({ listed }) => listed);
  const locations = findings.flatMap(({ extremes }) => extremes.flatMap((extreme) => extreme.locations));
  const reported = findings.flatMap(({ elements }) => elements);
  return sites.ofElements(
    name,
    info,
    reported,
    locations.map(({ element }) => element),
  );
}

/** Why a file is not wholly inspected, beyond what its shapes' results say. What names no file counts for the first. */
function caveatFor(model: Model, { report }: Outcome, fileIndex: number): string | undefined {
  const indexOf = (name: string | undefined): number =>
    Math.max(
      0,
      model.files.findIndex((file) => file.name === name),
    );
  const notices = report.notices.filter(({ incomplete, file }) => incomplete && indexOf(file) === fileIndex);
  if (notices.length === 0) return undefined;
  return notices[0].message + (notices.length > 1 ? ` (and ${notices.length - 1} more)` : '');
}

/** One file of the model with its results, piece by piece. */
export function* resultFile(
  form: ResultForm,
  model: Model,
  outcome: Outcome,
  fileIndex: number,
  shapes: readonly InspectedShape[],
): Generator<string | Uint8Array> {
  const { name, step } = model.files[fileIndex];
  const { report } = outcome;
  yield ap242Header('ISO 10303-59 inspection result', name, declaredSchema(step)) + DATA_START;
  if (form === 'part59') yield* copyData(step);

  // Above every number that is referred to as well, so that a dangling reference of the model stays dangling.
  const out = new InstanceWriter(step.highestId() + 1);
  const protocol = writeProtocol(out);
  const subject = model.files.length > 1 ? `${name} in ${model.name}` : model.name;
  const requirement = writeRequirement(out, report.requirement, `inspection of ${subject}, SHA-256 ${model.sha256}`);
  const sites = new SiteWriter(out, step, { ...protocol, context: requirement.limits.context(), modelName: name });
  const representations = new ResultRepresentationWriter(out, requirement, report.software);
  for (const shape of shapes) yield* representations.write(siteOf(sites, form, shape), shape.results);

  // Criteria without any result would read as a declaration that the model is free of their defects.
  const caveat = caveatFor(model, outcome, fileIndex);
  if (caveat !== undefined || shapes.length === 0) {
    const results = requirement.criteria.map(() => NOTHING_INSPECTED);
    yield* representations.write(sites.withoutShape(name), results, caveat);
  }
  if (form === 'part59-linked') yield* copyWithReferences(step, sites.used);
  yield FILE_END;
}
