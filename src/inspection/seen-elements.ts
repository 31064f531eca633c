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
    const rows = ids.map((id) => this.files[file].step.indexOf(id));
    const repeated = new Set(ids.filter((_, i) => flags[rows[i]] === 1));
    for (const row of rows) flags[row] = 1;
    return repeated;
  }
}
