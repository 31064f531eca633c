import { Undecidable } from '../errors.js';

/** Bounds a search by steps and not by the clock, so that a report repeats. */
export class WorkBudget {
  /** `task` completes "the search for ...". */
  constructor(
    private stepsLeft: number,
    private readonly task: string,
  ) {}

  spend(steps: number = 1): void {
    this.stepsLeft -= steps;
    if (this.stepsLeft < 0) throw new Undecidable(`the search for ${this.task} reached its work limit`);
  }
}
