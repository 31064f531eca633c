import type { CriterionDescription } from './description.js';

export type Criterion = CriterionDescription;
