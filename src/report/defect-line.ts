import type { Defect, NotInspected, ReportNotice, Subject } from '../inspection/report.js';
import { formatPoint, formatValue } from '../wording/numbers.js';
import { describeDetails, describeElements } from '../wording/phrases.js';
import { printable } from './terminal.js';

function partOf({ part, file }: Subject): string {
  return file === undefined ? `"${part}"` : `"${part}" (${file})`;
}

/** `0.004 mm: edge #812 in "bracket" at (10, 0, 5)` */
export function defectLine(defect: Defect, unit: string | undefined): string {
  const value = defect.value === undefined ? '' : `${formatValue(defect.value, unit)}: `;
  const place = defect.position ? ` at ${formatPoint(defect.position)}` : '';
  const details = describeDetails(defect);
  const subject = `${describeElements(defect.elements, defect.kind)} in ${partOf(defect)}`;
  return printable(`${value}${subject}${place}${details && `: ${details}`}`);
}

export function notInspectedLine(entry: NotInspected): string {
  return printable(`${describeElements(entry.elements)} in ${partOf(entry)}: ${entry.reason}`);
}

export function gravestFirst(notices: readonly ReportNotice[]): ReportNotice[] {
  return [...notices.filter((notice) => notice.incomplete), ...notices.filter((notice) => !notice.incomplete)];
}

export function noticeLine({ message, element, line, file }: ReportNotice): string {
  const place = [file, line !== undefined && `line ${line}`, element !== undefined && `#${element}`].filter(Boolean);
  return printable(place.length > 0 ? `${message} (${place.join(', ')})` : message);
}
