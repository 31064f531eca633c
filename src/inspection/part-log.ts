import type { Log } from '../criteria/criterion.js';
import type { Finding } from '../criteria/finding.js';
import type { Measurement, Settings, Value } from '../criteria/measurement.js';
import { positionOf } from '../criteria/position.js';
import { Undecidable } from '../errors.js';
import { emptyKernelBeyond } from '../geometry/kernel/instance.js';
import type { Element, UnreadItem } from '../model/part.js';
import { isDefectValue, worseOf, type Assessment } from './assessment.js';
import { addListed, emptyTally, type Tally } from './tally.js';

export interface LeftOut {
  readonly elements: readonly number[];
  readonly reason: string;
}

/** What one assessment found in one part, or in one slice of it. */
export interface PartFindings {
  /** Its `worst` is that of the defects. */
  readonly tally: Tally;
  readonly leftOut: LeftOut[];
  /** Filled only for a Part 59 file. Their `worst` is that of sound elements too. */
  readonly byRepresentation: Map<number, Tally>;
}

/** Slice `index` of `count` equal ones. */
export interface Slice {
  readonly index: number;
  readonly count: number;
}

export const WHOLE: Slice = { index: 0, count: 1 };

export class PartLog implements Log {
  readonly findings: PartFindings = { tally: emptyTally(), leftOut: [], byRepresentation: new Map() };
  readonly capacity: number;
  private unreadIds: ReadonlySet<number> | undefined = undefined;

  /** `repeated` are the elements that an earlier part has had inspected. The kernel may keep `kernelBytes`. */
  constructor(
    private readonly assessment: Assessment,
    private readonly repeated: ReadonlySet<number>,
    private readonly slice: Slice,
    private readonly kernelBytes: number,
  ) {
    this.capacity = Math.max(assessment.listing.capacity, assessment.representationListing?.capacity ?? 0);
  }

  share<Item>(items: readonly Item[]): readonly Item[] {
    const { index, count } = this.slice;
    if (count === 1) return items;
    return items.slice(Math.floor((items.length * index) / count), Math.floor((items.length * (index + 1)) / count));
  }

  count(element: Element): void {
    if (this.repeated.size > 0 && this.repeated.has(element.id)) return;
    this.findings.tally.inspected++;
    const tally = this.representationTally(element);
    if (tally) tally.inspected++;
  }

  countDefects(element: Element, count: number): void {
    this.findings.tally.defectCount += count;
    const tally = this.representationTally(element);
    if (tally) tally.defectCount += count;
  }

  /** The representative value needs only those elements measured that beat the most extreme so far. */
  private settingsFor(element: Element): Settings {
    const { settings, criterion, representationListing } = this.assessment;
    if (!representationListing || !criterion.threshold) return settings;
    const soFar = representationListing.soundToo ? undefined : this.representationTally(element)?.worst;
    const known = typeof soFar === 'number';
    if (criterion.threshold.limit === 'lower')
      return { ...settings, screen: known ? Math.min(settings.screen, soFar) : 0 };
    return { ...settings, screen: known ? Math.max(settings.screen, soFar) : Infinity };
  }

  attempt<Result>(elements: readonly Element[], work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      this.leaveOut(elements, reasonOf(error));
      return undefined;
    }
  }

  record(elements: readonly Element[], measure: () => Measurement | undefined): void {
    if (this.isRepeated(elements)) return;
    emptyKernelBeyond(this.kernelBytes);
    const measurement = this.attempt(elements, measure);
    if (measurement) this.judge(elements, measurement);
  }

  recordEach<Item extends Element>(
    elements: readonly Item[],
    applies: ((element: Item) => boolean) | undefined,
    measure: (element: Item, settings: Settings) => Measurement | undefined,
  ): void {
    for (const element of elements) {
      if (this.repeated.size > 0 && this.repeated.has(element.id)) continue;
      let measurement: Measurement | undefined;
      try {
        if (applies && !applies(element)) continue;
        this.count(element);
        emptyKernelBeyond(this.kernelBytes);
        measurement = measure(element, this.settingsFor(element));
      } catch (error) {
        this.leaveOut([element], reasonOf(error));
      }
      if (measurement) this.judge([element], measurement);
    }
  }

  private judge(elements: readonly Element[], measurement: Measurement): void {
    const { value, undecided } = measurement;
    if (isNotANumber(value)) return this.leaveOut(elements, 'its geometry gives no finite value');
    const defect = measurement.defect ?? (value !== undefined && isDefectValue(this.assessment, value));
    if (!defect && undecided !== undefined) return this.leaveOut(elements, undecided);
    if (defect || this.assessment.representationListing) this.enter(elements, measurement, defect);
  }

  /** `unread` items are listed by every criterion, so nothing more need be said of them. */
  leaveOutUnread(unread: readonly UnreadItem[]): void {
    if (this.slice.index === 0) for (const item of unread) this.leaveOut([item], item.reason);
    if (unread.length > 0) this.unreadIds = new Set(unread.map(({ id }) => id));
  }

  private leaveOut(elements: readonly Element[], reason: string): void {
    if (this.isRepeated(elements) || elements.some(({ id }) => this.unreadIds?.has(id))) return;
    this.findings.leftOut.push({ elements: elements.map(({ id }) => id), reason });
    const tally = this.representationTally(elements[0]);
    if (tally) tally.notInspectedCount++;
  }

  private enter(elements: readonly Element[], measurement: Measurement, defect: boolean): void {
    const { assessment } = this;
    const { listing, representationListing } = assessment;
    const finding = defect || representationListing?.soundToo ? toFinding(elements, measurement, defect) : undefined;
    if (finding && defect) {
      const { tally } = this.findings;
      this.countDefects(elements[0], 1);
      tally.worst = worseOf(assessment, tally.worst, finding.value);
      addListed(tally, finding, assessment, listing);
    }
    const tally = this.representationTally(elements[0]);
    if (!tally || !representationListing) return;
    // Sound pairs are met only if they happen to be close, so none of them can stand for all.
    const representative = (defect || elements.length === 1) && measurement.value !== Infinity;
    if (representative) tally.worst = worseOf(assessment, tally.worst, measurement.value);
    if (finding) addListed(tally, finding, assessment, representationListing);
  }

  private isRepeated(elements: readonly Element[]): boolean {
    return this.repeated.size > 0 && elements.every(({ id }) => this.repeated.has(id));
  }

  private representationTally({ representation }: Element): Tally | undefined {
    if (!this.assessment.representationListing) return undefined;
    const tally = this.findings.byRepresentation.get(representation) ?? emptyTally();
    this.findings.byRepresentation.set(representation, tally);
    return tally;
  }
}

/** A fault of our own must not pass the element either, nor cost the rest of the report. */
function reasonOf(error: unknown): string {
  return error instanceof Undecidable ? error.message : `shapegate failed on it: ${String(error)}`;
}

function isNotANumber(value: Value | undefined): boolean {
  return typeof value === 'object' ? value.some(Number.isNaN) : Number.isNaN(value);
}

function toFinding(
  elements: readonly Element[],
  { value, extremes = [], details }: Measurement,
  defect: boolean,
): Finding {
  const [first] = elements;
  return {
    elements: elements.map(({ id }) => id),
    kind: first.kind,
    representation: first.representation,
    defect,
    value,
    position: extremes[0]?.locations[0]?.point ?? positionOf(first),
    extremes,
    details,
  };
}
