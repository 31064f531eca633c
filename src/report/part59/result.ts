import type { RepresentationResult } from '../../inspection/outcome.js';
import { isShapeCriterion } from '../../requirement/part59/vocabulary.js';
import type { SummaryType } from '../../requirement/requirement.js';
import type { InstanceWriter } from '../../step/instance-writer.js';
import { boolean, enumeration, list, OMITTED, text } from '../../step/write-values.js';
import { counted } from '../../wording/numbers.js';
import type { WrittenCriterion } from './criteria.js';
import { writeInstanceReports } from './instance-report.js';
import type { ResultSheet } from './locations.js';
import { writeValue } from './measured-value.js';

type Count = 'inspected' | 'defectCount';

const COUNTS_WANTED: Readonly<Record<SummaryType, readonly Count[]>> = {
  conclusion_only: [],
  number_of_quality_defects: ['defectCount'],
  number_of_inspections_and_conclusion: ['inspected'],
  full_statistics: ['inspected', 'defectCount'],
};

const COUNT_TYPES: Readonly<Record<Count, string>> = {
  inspected: 'number_of_inspected_instances',
  defectCount: 'number_of_quality_defects_detected',
};

/** The judgement is true for a defect. Where something was left out and no defect found, there is no judgement. */
function writeJudgement(
  out: InstanceWriter,
  { description, instance }: WrittenCriterion,
  { defectCount, notInspectedCount }: RepresentationResult,
  caveat: string | undefined,
): string {
  const leftOut = notInspectedCount > 0 ? `${counted(notInspectedCount, 'element')} not inspected` : caveat;
  const name = text(leftOut === undefined ? '' : `incomplete: ${leftOut}`);
  const isShape = isShapeCriterion(description);
  if (defectCount === 0 && leftOut !== undefined) {
    return out.add(`${isShape ? 'shape_' : ''}data_quality_inspection_result`, name, instance);
  }
  const judgement = boolean(defectCount > 0);
  if (!isShape) return out.add('data_quality_inspection_result_with_judgement', name, instance, judgement);
  return out.addComplex({
    data_quality_inspection_result: [instance],
    data_quality_inspection_result_with_judgement: [judgement],
    representation_item: [name],
    shape_data_quality_inspection_result: [],
  });
}

function writeCriterionReport(
  sheet: ResultSheet,
  { description, requests: { summary } }: WrittenCriterion,
  found: RepresentationResult,
  result: string,
): string[] {
  if (!summary) return [];
  const wantsValue = summary.representative_value && isShapeCriterion(description);
  // A report cannot hold a value without holding a count.
  const counts =
    summary.type === 'conclusion_only' && wantsValue ? (['inspected'] as const) : COUNTS_WANTED[summary.type];
  if (counts.length === 0) return [];

  const { out } = sheet;
  const statistics = counts.map((count) =>
    out.add(
      'data_quality_inspection_criterion_report_item',
      text(''),
      String(found[count]),
      enumeration(COUNT_TYPES[count]),
    ),
  );
  const parameters = [text(''), result, list(statistics)];
  const hasValue = wantsValue && found.inspected + found.defectCount > 0;
  const value = hasValue ? writeValue(sheet, description, found.representative, found.defectCount > 0) : undefined;
  return value === undefined
    ? [out.add('data_quality_inspection_criterion_report', ...parameters)]
    : [out.add('shape_data_quality_inspection_criterion_report', ...parameters, value)];
}

function writeDetails(
  sheet: ResultSheet,
  { description, requests: { detailed } }: WrittenCriterion,
  { listed, inspected, defectCount }: RepresentationResult,
  result: string,
): string[] {
  if (!detailed) return [];
  const total = detailed.elements === 'measured' ? inspected : defectCount;
  const name = listed.length < total ? `first ${listed.length} of ${total}` : '';
  return writeInstanceReports(sheet, description, result, name, listed);
}

/**
 * Writes one criterion's result for one shape, with the reports that its requests ask for. A `caveat` says why the
 * inspection is incomplete whatever was found.
 */
export function writeResult(
  sheet: ResultSheet,
  criterion: WrittenCriterion,
  found: RepresentationResult,
  caveat: string | undefined,
): void {
  const { out, items } = sheet;
  const result = writeJudgement(out, criterion, found, caveat);
  const reports = [
    ...writeCriterionReport(sheet, criterion, found, result),
    ...writeDetails(sheet, criterion, found, result),
  ];
  items.push(result, ...reports);
  if (!isShapeCriterion(criterion.description)) return;
  for (const report of reports) {
    out.add('data_quality_report_measurement_association', text(''), OMITTED, criterion.instance, report);
  }
  if (criterion.accuracy) {
    out.add('shape_inspection_result_accuracy_association', criterion.accuracy.instance, result);
    items.push(criterion.accuracy.limit);
  }
}
