import type { CriterionClass } from './classes.js';

export type Quantity = 'length' | 'area' | 'volume' | 'angle' | 'ratio' | 'percent' | 'count' | 'parameter';

/** The units of every number that a user gives or gets. */
export const UNITS: Readonly<Record<Quantity, string | undefined>> = {
  length: 'mm',
  area: 'mm²',
  volume: 'mm³',
  angle: 'deg',
  ratio: undefined,
  percent: '%',
  count: undefined,
  parameter: undefined,
};

export type AccuracyQuantity = 'length' | 'area' | 'volume' | 'angle' | 'ratio';

export interface ValueRange {
  readonly min: number;
  readonly max: number;
}

/** The values that are defects: up to an upper limit, from a lower limit, or inside a range; the limits included. */
export type ThresholdDescription =
  | { readonly limit: 'upper' | 'lower'; readonly quantity: Quantity; readonly default: number }
  | { readonly limit: 'range'; readonly quantity: Quantity; readonly default: ValueRange };

export interface AttributeDescription {
  readonly quantity: Quantity;
  readonly default: number;
  readonly summary: string;
}

/** All that the catalogue, the docs, requirements and Part 59 files need to know of a criterion. */
export interface CriterionDescription<Attribute extends string = string, Option extends string = string> {
  readonly name: string;
  /** The clause of ISO 10303-59 and the class there. The two checks outside the standard have neither. */
  readonly clause?: string;
  readonly parent?: CriterionClass;
  /** SASIG codes. */
  readonly codes: readonly string[];
  /** What is wrong and why it matters, in a designer's words. */
  readonly summary: string;
  readonly remedy: string;
  /** What is inspected and what is measured on it, in a sentence or two. */
  readonly measures: string;
  /** The choices made where the standard is silent. */
  readonly decisions?: readonly string[];
  /** Absent for a logical test. */
  readonly threshold?: ThresholdDescription;
  /** `assessment_specification_2`. The value is then a pair, and its angle comes first. */
  readonly threshold2?: ThresholdDescription;
  /** The criterion's own attributes by their EXPRESS names, in their order in a Part 21 instance. */
  readonly attributes?: Readonly<Record<Attribute, AttributeDescription>>;
  /** Switches of this product's own, off by default, each with its summary. */
  readonly options?: Readonly<Record<Option, string>>;
  /** The kind of specific accuracy that the standard allows, if any. */
  readonly accuracy?: AccuracyQuantity;
}
