import type { SharedModel } from '../../model/open-model.js';
import type { ResolvedRequirement } from '../../requirement/requirement.js';

/** What a thread is started with. */
export interface ThreadData {
  readonly model: SharedModel;
  readonly requirement: ResolvedRequirement;
  readonly byRepresentation: boolean;
  readonly thread: number;
  readonly threadCount: number;
  readonly flags: Int8Array;
}
