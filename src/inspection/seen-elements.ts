import type { ModelFile } from '../model/model.js';

/** Which entities the parts so far have held. An entity that two parts share is inspected with the first. */
export class SeenElements {
  private readonly flags: Uint8Array[];

  constructor(private readonly files: readonly ModelFile[]) {
    this.flags = files.map(({ step }) => new Uint8Array(step.ids.length));
  }

  /** Adds a part's elements, and returns those that were there before. */
  add(file: number, ids: Float64Array): Set<number> {
    const flags = this.flags[file];
    const { step } = this.files[file];
    const repeated = new Set<number>();
    for (let at = 0; at < ids.length; at++) if (flags[step.indexOf(ids[at])] === 1) repeated.add(ids[at]);
    for (let at = 0; at < ids.length; at++) flags[step.indexOf(ids[at])] = 1;
    return repeated;
  }
}
