import type { ContextUnits } from '../../requirement/part59/vocabulary.js';
import type { StepFile } from '../../step/file.js';

/** The shape that one result representation is about. Strings other than the name are references. */
export interface Site {
  readonly name: string;
  readonly file: StepFile;
  readonly shape: string;
  readonly product: string;
  readonly context: string;
  readonly units: ContextUnits;
  /** Whether the shape's items lead to an instance, as they must for a locator to point into it. */
  readonly reaches: (id: number) => boolean;
}
