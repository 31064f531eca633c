import type { ReportRequests, ReportWishes, ResolvedEntry } from '../../requirement/requirement.js';
import type { InstanceWriter } from '../../step/instance-writer.js';
import { DERIVED, enumeration, text } from '../../step/write-values.js';

/** An entry's own requests, or else those that the requirement's wishes amount to. */
export function requestsOf({ requests }: ResolvedEntry, { detail, order }: ReportWishes): ReportRequests {
  if (requests?.summary ?? requests?.detailed) return requests;
  return {
    summary: { type: 'full_statistics', representative_value: true },
    ...(detail === 'detailed' && { detailed: { elements: 'defective', order } }),
  };
}

export function writeRequests(
  out: InstanceWriter,
  criterion: string,
  { summary, detailed }: ReportRequests,
  isShapeCriterion: boolean,
): void {
  if (summary) {
    const wantsValue = summary.representative_value && isShapeCriterion;
    const type = wantsValue ? 'shape_summary_request_with_representative_value' : 'summary_report_request';
    out.add(type, text(''), criterion, enumeration(summary.type));
  }
  if (!detailed) return;
  const order = enumeration(`${detailed.order}_order`);
  if (detailed.number_of_data === undefined) {
    const elements = enumeration(detailed.elements === 'measured' ? 'measured_element' : 'inferior_quality_element');
    out.add('detailed_report_request', text(''), criterion, elements, order);
  } else {
    const number = String(detailed.number_of_data);
    out.add('detailed_report_request_with_number_of_data', text(''), criterion, DERIVED, order, number);
  }
}
