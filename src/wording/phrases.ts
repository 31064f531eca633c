import { counted, formatNumber, withUnit, type Measured } from './numbers.js';

export interface Thresholds {
  readonly threshold?: number | { readonly min: number; readonly max: number };
  readonly threshold_2?: number;
}

interface Limit {
  readonly limit: 'upper' | 'lower' | 'range';
  readonly quantity: string;
}

/** What the phrases need of a criterion's description. */
export interface Limits {
  readonly threshold?: Limit;
  readonly threshold2?: Limit;
}

interface Details {
  readonly rule?: string;
  readonly message?: string;
  readonly property?: string;
  readonly stated?: Measured;
  readonly measured?: Measured;
}

/** "short_length_edge" as "Short length edge". */
export function titleOf(criterion: string): string {
  const words = criterion
    .replaceAll('b_spline', 'B-spline')
    .replace(/(non|self|over)_/g, '$1-')
    .replaceAll('_', ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** The values that count as defects: "≤ 0.01 mm". Nothing for a logical test. */
export function describeThreshold(entry: Thresholds, limits: Limits | undefined, unit?: string): string | undefined {
  const { threshold, threshold_2 } = entry;
  if (threshold === undefined) return undefined;
  if (typeof threshold !== 'number') return withUnit(`${threshold.min} to ${threshold.max}`, unit);
  const bound = (value: number, limit: Limit | undefined): string => {
    const sign = limit === undefined ? '' : limit.limit === 'lower' ? '≥ ' : '≤ ';
    return sign + withUnit(formatNumber(value), limit?.quantity === 'angle' ? 'deg' : unit);
  };
  const first = bound(threshold, limits?.threshold);
  if (threshold_2 === undefined) return first;
  // Either of two lower limits makes a defect, whereas two upper limits must both hold.
  return `${first} ${limits?.threshold?.limit === 'lower' ? 'or' : 'and'} ${bound(threshold_2, limits?.threshold2)}`;
}

/** "edge #812", "faces #40, #52". */
export function describeElements(elements: readonly number[], kind?: string): string {
  const numbers = elements.map((element) => `#${element}`).join(', ');
  if (kind === undefined || kind === 'other') return numbers;
  if (elements.length === 1) return `${kind} ${numbers}`;
  return `${kind === 'vertex' ? 'vertices' : `${kind}s`} ${numbers}`;
}

/** What a defect says besides its value: the broken rule, or the stated and the measured property. */
export function describeDetails({ rule, message, property, stated, measured }: Details): string {
  const numbers = (value: Measured): string => [value].flat().map(formatNumber).join(', ');
  const figures = [
    stated !== undefined && `stated ${numbers(stated)}`,
    measured !== undefined && `measured ${numbers(measured)}`,
  ];
  return [rule, property, figures.filter(Boolean).join(', '), message].filter(Boolean).join(': ');
}

/** "1 part, 1 solid, 18 faces, 45 edges", without what the model has none of. */
export function describeCounts(counts: Readonly<Record<'parts' | 'solids' | 'faces' | 'edges', number>>): string {
  const { parts, solids, faces, edges } = counts;
  return Object.entries({ part: parts, solid: solids, face: faces, edge: edges })
    .filter(([name, count]) => count > 0 || name === 'part')
    .map(([name, count]) => counted(count, name))
    .join(', ');
}

/** A criterion that met no element of its kind has the status `pass`, but people should not be told that it measured. */
export function hadNothingToInspect({ status, inspected }: { status: string; inspected: number }): boolean {
  return status === 'pass' && inspected === 0;
}

interface Counts {
  readonly severity: 'error' | 'warning';
  readonly defect_count: number;
  readonly known_count?: number;
  readonly not_inspected: readonly unknown[];
}

/** "3 errors, 1 warning, 2 not inspected", or "no defects found". */
export function describeTotals(results: readonly Counts[]): string {
  const sum = (count: (result: Counts) => number): number => results.reduce((total, each) => total + count(each), 0);
  const defects = (severity: Counts['severity']): number =>
    sum((result) => (result.severity === severity ? result.defect_count - (result.known_count ?? 0) : 0));
  const totals: [count: number, singular: string, plural: string][] = [
    [defects('error'), 'error', 'errors'],
    [defects('warning'), 'warning', 'warnings'],
    [sum((result) => result.known_count ?? 0), 'known defect', 'known defects'],
    [sum((result) => result.not_inspected.length), 'not inspected', 'not inspected'],
  ];
  const phrases = totals.filter(([count]) => count > 0).map((total) => counted(...total));
  return phrases.length > 0 ? phrases.join(', ') : 'no defects found';
}
