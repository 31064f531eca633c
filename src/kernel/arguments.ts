// What the host leaves in the mailbox for a call.

import { ArcPiece } from './arcs/arc-piece';
import { Frame } from './base/frame';
import { MAILBOX } from './base/mailbox';
import { giveBack, Numbers } from './base/numbers';
import { Vec3, vectorAt } from './base/vector';

export function collectVector(index: i32): Vec3 {
  return new Vec3().copy(vectorAt(MAILBOX, index));
}

/** The first four vectors. */
export function collectFrame(): Frame {
  const frame = Frame.create();
  frame.origin.copy(vectorAt(MAILBOX, 0));
  frame.x.copy(vectorAt(MAILBOX, 1));
  frame.y.copy(vectorAt(MAILBOX, 2));
  frame.z.copy(vectorAt(MAILBOX, 3));
  return frame;
}

/** An object whose address the host has put in a list. */
export function objectAt<Object>(list: Numbers, index: i32): Object {
  return changetype<Object>(usize(list[index]));
}

/** Takes over a borrowed list of the addresses of arcs. */
export function piecesIn(addresses: Numbers): ArcPiece[] {
  const pieces = new Array<ArcPiece>(addresses.length);
  for (let i = 0; i < pieces.length; i++) pieces[i] = objectAt<ArcPiece>(addresses, i);
  giveBack(addresses);
  return pieces;
}
