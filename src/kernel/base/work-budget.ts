import { undecidable } from './host';

/** Bounds a search by steps and not by the clock, so that a report repeats. */
export class WorkBudget {
  /** `task` completes "the search for ...". */
  constructor(
    public stepsLeft: i32,
    private readonly task: string,
  ) {}

  spend(steps: i32 = 1): void {
    this.stepsLeft -= steps;
    if (this.stepsLeft < 0) undecidable('the search for ' + this.task + ' reached its work limit');
  }
}
