import { Undecidable } from '../../errors.js';
import { BoxTree } from '../../geometry/box-tree.js';
import type { Edge, Face, Shell } from '../../model/topology-elements.js';
import { cached } from '../cache.js';
import type { Domain } from '../domain/domain.js';
import { faceDomain } from '../domain/face-domain.js';
import { edgeBox } from '../edge-arc.js';
import { DomainSet } from '../nearest/domain-set.js';
import { edgeUseTable } from '../topology/edge-uses.js';

/** An edge with the faces of a shell that it bounds, each once. */
export interface SkinEdge {
  readonly edge: Edge;
  readonly faces: readonly Face[];
}

/** A shell as a set of points in space: those of its faces that can be measured, and their edges. */
export class Skin {
  readonly faces: Face[] = [];
  /** In the order of `faces`. */
  readonly domains: DomainSet;
  /** Why some face is left out, if one is. */
  readonly undecided: string | undefined = undefined;
  private readonly leftOut = new Set<Face>();
  private knownEdges: SkinEdge[] | undefined = undefined;
  private knownEdgeTree: BoxTree | undefined = undefined;

  constructor(readonly shell: Shell) {
    const domains: Domain[] = [];
    for (const face of new Set(shell.faces.map((oriented) => oriented.face))) {
      try {
        domains.push(faceDomain(face));
        this.faces.push(face);
      } catch (error) {
        if (!(error instanceof Undecidable)) throw error;
        this.undecided ??= `face #${face.id} cannot be measured: ${error.message}`;
        this.leftOut.add(face);
      }
    }
    this.domains = new DomainSet(domains);
  }

  get edges(): readonly SkinEdge[] {
    if (this.knownEdges) return this.knownEdges;
    this.knownEdges = [];
    for (const [edge, uses] of edgeUseTable(this.shell).uses) {
      const faces = [...new Set(uses.map(({ face }) => face).filter((face) => !this.leftOut.has(face)))];
      if (faces.length > 0) this.knownEdges.push({ edge, faces });
    }
    return this.knownEdges;
  }

  /** Over the boxes of `edges`. */
  get edgeTree(): BoxTree {
    return (this.knownEdgeTree ??= new BoxTree(this.edges.map(({ edge }) => edgeBox(edge))));
  }
}

export const skinOf = cached((shell: Shell): Skin => new Skin(shell));
