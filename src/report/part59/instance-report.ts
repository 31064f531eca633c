import type { CriterionDescription } from '../../criteria/description.js';
import type { Finding } from '../../criteria/finding.js';
import { isShapeCriterion } from '../../requirement/part59/vocabulary.js';
import { list, reference, set, text } from '../../step/write-values.js';
import { describeDetails } from '../../wording/phrases.js';
import { isAdmitted, itemsFor } from './elements.js';
import { prescribedLocations, writeLocation, type ResultSheet } from './locations.js';
import { writeValue } from './measured-value.js';

function writeExtremes(sheet: ResultSheet, criterion: CriterionDescription, finding: Finding): string[] {
  return finding.extremes.flatMap((extreme) => {
    const locations = prescribedLocations(criterion.name, extreme.locations, sheet.site);
    const value = locations && writeValue(sheet, criterion, extreme.value ?? finding.value, finding.defect);
    if (!locations || value === undefined) return [];
    return [sheet.out.add('extreme_instance', list(locations.map((each) => writeLocation(sheet, each))), value)];
  });
}

/** Nothing if the criterion's rules do not admit the finding: its elements are of another type, or it has no value. */
function writeShapeItem(sheet: ResultSheet, criterion: CriterionDescription, finding: Finding): string | undefined {
  if (!isShapeCriterion(criterion) || !finding.elements.every((id) => isAdmitted(sheet.site.file, id)))
    return undefined;
  const value = writeValue(sheet, criterion, finding.value, finding.defect);
  if (value === undefined) return undefined;
  const parameters = [text(''), set(finding.elements.map(reference)), value];
  const extremes = writeExtremes(sheet, criterion, finding);
  return extremes.length > 0
    ? sheet.out.add('instance_report_item_with_extreme_instances', ...parameters, list(extremes))
    : sheet.out.add('shape_data_quality_inspection_instance_report_item', ...parameters);
}

/** The generic item has no value, so its name says what was found. */
function writeGenericItem({ out, site }: ResultSheet, { elements, defect, value, details }: Finding): string[] {
  const inspected = elements.flatMap((id) => itemsFor(site.file, id));
  if (inspected.length === 0) return [];
  const facts = [
    defect ? 'defect' : 'sound',
    details && describeDetails(details),
    value !== undefined && `value ${String(value)}`,
  ];
  const name = text(facts.filter(Boolean).join('; '));
  return [out.add('data_quality_inspection_instance_report_item', name, set(inspected.map(reference)))];
}

/** One report of shape items, one of generic items, both or neither, as the findings need. */
export function writeInstanceReports(
  sheet: ResultSheet,
  criterion: CriterionDescription,
  result: string,
  name: string,
  findings: readonly Finding[],
): string[] {
  const shapeItems: string[] = [];
  const genericItems: string[] = [];
  for (const finding of findings) {
    const item = writeShapeItem(sheet, criterion, finding);
    if (item === undefined) genericItems.push(...writeGenericItem(sheet, finding));
    else shapeItems.push(item);
  }
  const report = (type: string, members: readonly string[]): string[] =>
    members.length === 0 ? [] : [sheet.out.add(type, text(name), result, list(members))];
  return [
    ...report('shape_data_quality_inspection_instance_report', shapeItems),
    ...report('data_quality_inspection_instance_report', genericItems),
  ];
}
