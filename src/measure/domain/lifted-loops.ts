import { kernel, mailbox, takeList } from '../../geometry/kernel/instance.js';
import { collectRectangle } from '../../geometry/kernel/records.js';
import type { Rectangle, Uv } from '../../geometry/surface.js';
import type { Domain, LoopUse } from './domain.js';

/** A corner of a loop in the parameter plane, and the step that leads on from it. */
export interface LoopCorner extends Uv {
  /** Nothing for a straight link over a gap, along a pole or along a side, and at the last corner. */
  readonly use: LoopUse | undefined;
  /** The parameters of the use's curve at the two ends of the step. */
  readonly start: number;
  readonly end: number;
}

/** A polyline without jumps of a period. Its last corner is the first again, or that moved by a period. */
export interface LiftedLoop {
  readonly corners: readonly LoopCorner[];
  /** In a closed direction it may lie whole periods from the domain's rectangle. */
  readonly rectangle: Rectangle;
}

const CORNER_SIZE = 5;

/** The loops of a domain in its parameter plane, with those that were added along poles and sides. */
export function liftedLoopsOf(domain: Domain): LiftedLoop[] {
  const usesByBound = new Map(domain.loops().map(({ bound, uses }) => [bound, uses]));
  return Array.from({ length: kernel.loopCountOfDomain(domain.address) }, (_, index) => {
    const listed = takeList(kernel.cornersOfLoop(domain.address, index));
    const uses = usesByBound.get(mailbox[4]);
    const corners: LoopCorner[] = [];
    for (let at = 0; at < listed.length; at += CORNER_SIZE) {
      const [u, v, use, start, end] = listed.slice(at, at + CORNER_SIZE);
      corners.push({ u, v, use: use < 0 ? undefined : uses?.[use], start, end });
    }
    return { corners, rectangle: collectRectangle() };
  });
}
