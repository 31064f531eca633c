import { Undecidable } from '../../errors.js';
import type { Edge, OrientedFace, Shell } from '../../model/topology-elements.js';
import { cached } from '../cache.js';
import { isCollapsed } from '../edge-arc.js';

/** One appearance of an edge in a loop of a face of the shell. */
export interface EdgeUse extends OrientedFace {
  /** From the edge's start to its end, once the oriented edge, the bound and the oriented face have had their say. */
  readonly forward: boolean;
}

export interface EdgeUseTable {
  /** In the order in which the faces lead to them. Collapsed edges are among them. */
  readonly uses: ReadonlyMap<Edge, readonly EdgeUse[]>;
  /** Why the uses of some face are missing from the table, if any are. */
  readonly undecided: string | undefined;
}

/** Where a shell uses each of its edges, as far as its faces can be read. */
export const edgeUseTable = cached((shell: Shell): EdgeUseTable => {
  const uses = new Map<Edge, readonly EdgeUse[]>();
  let undecided: string | undefined;
  for (const face of shell.faces) {
    try {
      addUses(face, uses);
    } catch (error) {
      if (!(error instanceof Undecidable)) throw error;
      undecided ??= error.message;
    }
  }
  return { uses, undecided };
});

function addUses({ face, orientation }: OrientedFace, uses: Map<Edge, readonly EdgeUse[]>): void {
  const along: EdgeUse = { face, orientation, forward: true };
  const against: EdgeUse = { face, orientation, forward: false };
  for (const bound of face.bounds) {
    const loopIsKept = bound.orientation === orientation;
    for (const oriented of bound.loop.edges) {
      const use = oriented.orientation === loopIsKept ? along : against;
      uses.set(oriented.edge, withUse(uses.get(oriented.edge), use));
    }
  }
}

/** Lists of one and two are made to size: `push` would reserve room for 17 on every edge of the model. */
function withUse(known: readonly EdgeUse[] | undefined, use: EdgeUse): readonly EdgeUse[] {
  if (!known) return [use];
  if (known.length === 1) return [known[0], use];
  (known as EdgeUse[]).push(use);
  return known;
}

/** The whole table. @throws Undecidable if a face cannot be read. */
export function edgeUses(shell: Shell): ReadonlyMap<Edge, readonly EdgeUse[]> {
  const { uses, undecided } = edgeUseTable(shell);
  if (undecided !== undefined) throw new Undecidable(undecided);
  return uses;
}

function edgesWhose(shell: Shell, epsilon: number, test: (uses: readonly EdgeUse[]) => boolean): Edge[] {
  const edges: Edge[] = [];
  edgeUses(shell).forEach((uses, edge) => {
    if (test(uses) && !isCollapsed(edge, epsilon)) edges.push(edge);
  });
  return edges;
}

/** The edges that the shell uses once. An edge that stays within `epsilon` of its vertex counts nowhere. */
export function rimEdges(shell: Shell, epsilon: number): Edge[] {
  return edgesWhose(shell, epsilon, (uses) => uses.length === 1);
}

/** The edges that the shell uses three times or more. */
export function branchingEdges(shell: Shell, epsilon: number): Edge[] {
  return edgesWhose(shell, epsilon, (uses) => uses.length > 2);
}

/** The edges whose two uses run the same way. */
export function misorientedEdges(shell: Shell, epsilon: number): Edge[] {
  return edgesWhose(shell, epsilon, (uses) => uses.length === 2 && uses[0].forward === uses[1].forward);
}

/** Whether every edge is used as often forwards as backwards, so that the shell has one inside and one outside. */
export function isClosedAndOriented(shell: Shell, epsilon: number): boolean {
  const unbalanced = (uses: readonly EdgeUse[]): boolean =>
    uses.reduce((sum, { forward }) => sum + (forward ? 1 : -1), 0) !== 0;
  return edgesWhose(shell, epsilon, unbalanced).length === 0;
}
