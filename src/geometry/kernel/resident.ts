import type { Address } from './exports.js';
import { residence } from './instance.js';

/** An object with a counterpart in the kernel, which is made when it is first needed, and again if the heap is emptied. */
export abstract class Resident {
  private era = 0;
  private placedAt: Address = 0;

  /** Never keep it: it is void once the heap is emptied. */
  get address(): Address {
    if (this.era !== residence.era) {
      this.placedAt = this.place();
      this.era = residence.era;
    }
    return this.placedAt;
  }

  /** Makes the counterpart. Take the addresses of other residents before posting anything, since they post too. */
  protected abstract place(): Address;

  /** For when it has changed. */
  protected forgetPlace(): void {
    this.era = 0;
  }
}
