import type { ValueRange } from './description.js';
import type { Location } from './location.js';

/** In mm, mm², mm³ or degrees. Of a pair, the angle comes first. */
export type Value = number | readonly [angle: number, other: number];

/** One offending place within an element. A logical criterion gives no value. */
export interface Extreme {
  readonly locations: readonly Location[];
  readonly value?: Value;
}

/** What a criterion found on one element or pair. */
export interface Measurement {
  readonly value?: Value;
  /** Worst first. Only a defect needs them. */
  readonly extremes?: readonly Extreme[];
  /** Set where comparing the value with the threshold is not the whole test. A logical criterion always sets it. */
  readonly defect?: boolean;
  /** Why some of the element could not be measured. Unless it is a defect, it then counts as not inspected. */
  readonly undecided?: string;
  /** Further keys for the defect in the report, such as `rule`. */
  readonly details?: DefectDetails;
}

export interface DefectDetails {
  readonly rule?: string;
  readonly message?: string;
  readonly property?: string;
  readonly stated?: number | readonly number[];
  readonly measured?: number | readonly number[];
}

/** One entry of a requirement as a criterion sees it, in mm, mm², mm³ and degrees. */
export interface Settings<Attribute extends string = string, Option extends string = string> {
  /** Of a range, its upper end. */
  readonly threshold: number;
  readonly threshold2: number;
  readonly range: ValueRange;
  /**
   * An element may be cleared, unmeasured, once a bound shows that its value does not reach this. It is the threshold,
   * unless the values of sound elements are wanted too; then it is looser, possibly 0 or infinite.
   */
  readonly screen: number;
  /** The largest error allowed in a value, if the requirement states one. */
  readonly accuracy: number | undefined;
  readonly attributes: Readonly<Record<Attribute, number>>;
  readonly options: Readonly<Record<Option, boolean>>;
}
