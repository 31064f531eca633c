export interface ReportFormat {
  readonly name: FormatName;
  readonly mediaType: string;
  /** With its dot. */
  readonly extension: string;
  /** Whether it is drawn from the model as well as from the report. */
  readonly needsModel: boolean;
}

export type ReportOnlyFormat = 'text' | 'json' | 'junit' | 'csv';
export type ModelFormat = 'part59' | 'part59-linked' | 'html';
export type FormatName = ReportOnlyFormat | ModelFormat;

export const REPORT_FORMATS: readonly ReportFormat[] = [
  { name: 'text', mediaType: 'text/plain', extension: '.txt', needsModel: false },
  { name: 'json', mediaType: 'application/json', extension: '.json', needsModel: false },
  { name: 'part59', mediaType: 'model/step', extension: '.stp', needsModel: true },
  { name: 'part59-linked', mediaType: 'model/step', extension: '.stp', needsModel: true },
  { name: 'html', mediaType: 'text/html', extension: '.html', needsModel: true },
  { name: 'junit', mediaType: 'application/xml', extension: '.xml', needsModel: false },
  { name: 'csv', mediaType: 'text/csv', extension: '.csv', needsModel: false },
];

export function needsModel(format: FormatName): format is ModelFormat {
  return REPORT_FORMATS.some((each) => each.name === format && each.needsModel);
}

/** These need an inspection `byRepresentation`. For a model of several files they are a zip, with a result per file. */
export function isPart59(format: FormatName): format is 'part59' | 'part59-linked' {
  return format === 'part59' || format === 'part59-linked';
}
