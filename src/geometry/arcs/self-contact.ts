import { kernel, lendList, takeList } from '../kernel/instance.js';
import type { ArcPiece } from './arc-piece.js';
import type { Approach, ApproachLimits } from './closest-approach.js';

/** An arc of a network, between two numbered nodes. */
export interface Strand {
  readonly piece: ArcPiece;
  /** The nodes at `piece.from` and at `piece.to`. */
  readonly startNode: number;
  readonly endNode: number;
}

/** The closest offending points of two strands, or of one, known by their indices. */
export interface SelfContact extends Approach {
  readonly firstStrand: number;
  readonly secondStrand: number;
}

const CONTACT_SIZE = 5;

/** Where joined arcs come within reach of each other although the way along them is longer than `horizon`. Closest first. */
export function selfContacts(strands: readonly Strand[], horizon: number, limits: ApproachLimits): SelfContact[] {
  const { reach, accuracy = Infinity, steps } = limits;
  const listed: number[] = [];
  for (const { piece, startNode, endNode } of strands) listed.push(piece.address, startNode, endNode);
  const found = takeList(kernel.findSelfContacts(lendList(listed), horizon, reach, accuracy, steps));
  const contacts: SelfContact[] = [];
  for (let at = 0; at < found.length; at += CONTACT_SIZE) {
    const [distance, firstStrand, secondStrand, first, second] = found.slice(at, at + CONTACT_SIZE);
    contacts.push({ first, second, distance, firstStrand, secondStrand });
  }
  return contacts;
}
