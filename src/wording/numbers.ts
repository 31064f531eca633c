/** A measured value: one number, or an angle in degrees and a second measure. */
export type Measured = number | readonly number[];

const SIGNIFICANT_DIGITS = 4;
/** Coordinates are given to a tenth of a micrometre, enough to tell the ends of a very short edge apart. */
const COORDINATE_DECIMALS = 4;

export function formatNumber(value: number): string {
  // JSON writes an infinite value as null.
  if (!Number.isFinite(value)) return '∞';
  if (Math.abs(value) >= 10 ** SIGNIFICANT_DIGITS && Math.abs(value) < 1e15) return String(Math.round(value));
  const rounded = Number(value.toPrecision(SIGNIFICANT_DIGITS));
  // Nobody counts more than four zeros.
  return rounded !== 0 && Math.abs(rounded) < 1e-4 ? rounded.toExponential() : String(rounded);
}

export function withUnit(text: string, unit: string | undefined): string {
  if (unit === 'deg') return `${text}°`;
  return unit ? `${text} ${unit}` : text;
}

/** A measured value below this is what rounding leaves of 0. */
const ROUNDING = 1e-12;

export function formatValue(value: Measured, unit: string | undefined): string {
  const numbers = [value].flat().map((number) => (Number.isFinite(number) && Math.abs(number) < ROUNDING ? 0 : number));
  if (!Array.isArray(value)) return withUnit(formatNumber(numbers[0]), unit);
  const [angle, other] = numbers;
  return `${withUnit(formatNumber(angle), 'deg')}, ${withUnit(formatNumber(other), unit)}`;
}

export function formatPoint(point: readonly number[]): string {
  return `(${point.map((coordinate) => Number(coordinate.toFixed(COORDINATE_DECIMALS))).join(', ')})`;
}

export function formatCount(count: number): string {
  // toLocaleString would load the locale data, which delays a short run noticeably.
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** "1 defect", "1,200 defects". */
export function counted(count: number, singular: string, plural: string = `${singular}s`): string {
  return `${formatCount(count)} ${count === 1 ? singular : plural}`;
}

export function formatBytes(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  if (bytes < 999_500) return `${Math.round(bytes / 1000)} kB`;
  return `${(bytes / 1e6).toFixed(1)} MB`;
}
