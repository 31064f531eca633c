import type { Box } from '../geometry/box.js';
import { BoxTree } from '../geometry/box-tree.js';
import type { Element, Part } from '../model/part.js';
import type { CriterionDescription, ThresholdDescription } from './description.js';
import type { Extreme, Measurement, Settings } from './measurement.js';

/** Where a criterion writes what it finds. It compares, counts and sorts, and catches what is undecidable. */
export interface Log {
  /** Counts an element as inspected. */
  count(element: Element): void;
  /** Records a measurement on an element or a pair. Nothing from `measure` means that a bound has cleared it. */
  record(elements: readonly Element[], measure: () => Measurement | undefined): void;
  /** Counts and measures each element that is covered. */
  recordEach<Item extends Element>(
    elements: readonly Item[],
    applies: ((element: Item) => boolean) | undefined,
    measure: (element: Item, settings: Settings) => Measurement | undefined,
  ): void;
  /** The result of `work`; or, if that is undecidable, nothing, with the elements listed as not inspected. */
  attempt<Result>(elements: readonly Element[], work: () => Result): Result | undefined;
  /** Counts defects that are too many to be worth listing one by one. */
  countDefects(element: Element, count: number): void;
  /** How many defects can be listed; further ones are only counted. */
  readonly capacity: number;
  /** The stretch of a list that falls to this thread. */
  share<Item>(items: readonly Item[]): readonly Item[];
}

export interface Criterion extends CriterionDescription {
  /** Whether it also looks at datum geometry, as the criteria on duplicates and overlaps do. */
  readonly inspectsDatums: boolean;
  /** Whether it takes its elements through `Log.share`, so that one part can be spread over threads. */
  readonly divisible: boolean;
  inspect(part: Part, settings: Settings, log: Log): void;
}

interface Selection<Item, Attribute extends string, Option extends string> extends CriterionDescription<
  Attribute,
  Option
> {
  /** Must not throw: leave to `applies` whatever reads an element's properties. */
  elements(part: Part, settings: Settings<Attribute, Option>): readonly Item[];
  /** Whether the criterion covers the element at all. One that it does not cover is not counted. */
  readonly applies?: (element: Item) => boolean;
}

interface NumericDefinition<Item, Attribute extends string, Option extends string> extends Selection<
  Item,
  Attribute,
  Option
> {
  readonly threshold: ThresholdDescription;
  /** The value, alone or with its places. Nothing if a bound shows that it does not reach `settings.screen`. */
  measure(element: Item, settings: Settings<Attribute, Option>, part: Part): number | Measurement | undefined;
}

interface LogicalDefinition<Item, Attribute extends string, Option extends string> extends Selection<
  Item,
  Attribute,
  Option
> {
  /** Whether it is a defect; or its faults, of which any makes it one; or a whole measurement. */
  test(element: Item, settings: Settings<Attribute, Option>, part: Part): boolean | readonly Extreme[] | Measurement;
}

interface PairDefinition<Item, Attribute extends string, Option extends string> extends Selection<
  Item,
  Attribute,
  Option
> {
  /** Holds the element; it may be infinite. Nothing leaves the element out of all pairs. */
  box(element: Item, settings: Settings<Attribute, Option>, part: Part): Readonly<Box> | undefined;
  /** Only elements whose boxes come this close are paired. */
  reach(settings: Settings<Attribute, Option>): number;
  /** Nothing if the pair is sound. A logical criterion must set `defect`. */
  measure(
    first: Item,
    second: Item,
    settings: Settings<Attribute, Option>,
    part: Part,
  ): number | Measurement | undefined;
  /** True unless set. */
  readonly inspectsDatums?: boolean;
}

interface CustomDefinition<Attribute extends string, Option extends string> extends CriterionDescription<
  Attribute,
  Option
> {
  readonly inspectsDatums?: boolean;
  inspect(part: Part, settings: Settings<Attribute, Option>, log: Log): void;
}

/** A criterion that measures a value on each element, and holds it against a threshold. */
export function numericCriterion<Item extends Element, Attribute extends string = never, Option extends string = never>(
  definition: NumericDefinition<Item, Attribute, Option>,
): Criterion {
  return elementByElement(definition, (element, settings, part) =>
    asMeasurement(definition.measure(element, settings, part)),
  );
}

const SOUND: Measurement = { defect: false };
const DEFECTIVE: Measurement = { defect: true };

/** A criterion that says yes or no of each element. */
export function logicalCriterion<Item extends Element, Attribute extends string = never, Option extends string = never>(
  definition: LogicalDefinition<Item, Attribute, Option>,
): Criterion {
  return elementByElement(definition, (element, settings, part) => {
    const outcome = definition.test(element, settings, part);
    if (typeof outcome === 'boolean') return outcome ? DEFECTIVE : SOUND;
    return 'length' in outcome ? { defect: outcome.length > 0, extremes: outcome } : outcome;
  });
}

/** A criterion on two elements of one part. The pairs come from a box tree, each once, the earlier element first. */
export function pairCriterion<Item extends Element, Attribute extends string = never, Option extends string = never>(
  definition: PairDefinition<Item, Attribute, Option>,
): Criterion {
  const inspect = (part: Part, settings: Settings, log: Log): void => {
    const all = definition.elements(part, settings);
    const covered = all.filter((element) => !definition.applies || quietly(() => definition.applies?.(element)));
    const boxOf = (element: Item): Readonly<Box> | undefined =>
      covered.length > 1 ? definition.box(element, settings, part) : undefined;
    const boxes = covered.map((element) => quietly(() => boxOf(element)));
    const items = covered.filter((_, index) => boxes[index]);
    const places = new Map(items.map((element, index) => [element, index]));
    const itemBoxes = boxes.filter((box) => box !== undefined);
    const tree = new BoxTree(itemBoxes);
    const reach = definition.reach(settings);
    for (const first of log.share(all)) {
      if (!isCovered(definition, first, log)) continue;
      log.count(first);
      const place = places.get(first);
      if (place === undefined) {
        log.attempt([first], () => boxOf(first));
        continue;
      }
      const recordPair = (index: number): void => {
        const second = items[index];
        log.record([first, second], () => asMeasurement(definition.measure(first, second, settings, part)));
      };
      tree.near(itemBoxes[place], reach, recordPair, place + 1);
    }
  };
  return { inspectsDatums: true, ...definition, divisible: true, inspect };
}

/** Nothing if it fails. The thread whose share the element is in tries again, and lists it as not inspected. */
function quietly<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** A criterion that goes through a part in its own way. */
export function customCriterion<Attribute extends string = never, Option extends string = never>(
  definition: CustomDefinition<Attribute, Option>,
): Criterion {
  return { inspectsDatums: false, ...definition, divisible: false };
}

function asMeasurement(outcome: number | Measurement | undefined): Measurement | undefined {
  return typeof outcome === 'number' ? { value: outcome } : outcome;
}

function isCovered<Item extends Element>(selection: Selection<Item, string, string>, element: Item, log: Log): boolean {
  return !selection.applies || log.attempt([element], () => selection.applies?.(element)) === true;
}

function elementByElement<Item extends Element>(
  definition: Selection<Item, string, string>,
  measure: (element: Item, settings: Settings, part: Part) => Measurement | undefined,
): Criterion {
  const inspect = (part: Part, settings: Settings, log: Log): void => {
    const elements = log.share(definition.elements(part, settings));
    log.recordEach(elements, definition.applies, (element, ownSettings) => measure(element, ownSettings, part));
  };
  return { ...definition, inspectsDatums: false, divisible: true, inspect };
}
