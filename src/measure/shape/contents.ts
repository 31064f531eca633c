import { Undecidable } from '../../errors.js';
import { wholeArc, type Arc } from '../../geometry/curve.js';
import type { Vec3 } from '../../geometry/vector.js';
import type { ModelEntity } from '../../model/geometry-elements.js';
import type { Part } from '../../model/part.js';
import type { SweptSolid } from '../../model/swept-solid.js';
import type { Face, Solid } from '../../model/topology-elements.js';
import type { Domain } from '../domain/domain.js';
import { faceDomain } from '../domain/face-domain.js';
import { surfaceDomain } from '../domain/surface-domain.js';
import { edgeArc } from '../edge-arc.js';
import { shellsOfSolid } from '../solid-boundary.js';

export function facesOfSolid(solid: Solid): Face[] {
  return shellsOfSolid(solid).flatMap(({ faces }) => faces.map(({ face }) => face));
}

function bounded<T>(extent: T | undefined, { id }: ModelEntity): T {
  if (extent) return extent;
  throw new Undecidable(`#${id}, which it describes, is unbounded`);
}

/** What a part, or some of its items, holds of each dimension. Sheets and curves are those of no solid. */
export class Contents {
  constructor(
    readonly part: Part,
    private readonly items: ReadonlySet<number> | undefined,
  ) {
    const [unread] = this.chosen(part.unread);
    if (unread) throw new Undecidable(unread.reason);
  }

  get solids(): Solid[] {
    return this.chosen(this.part.solids);
  }

  get sweptSolids(): SweptSolid[] {
    return this.chosen(this.part.sweptSolids);
  }

  /** A face of a solid counts if the items name it. */
  get sheets(): Domain[] {
    const ofSolids = new Set(this.solids.flatMap(facesOfSolid));
    // A shell whose faces cannot be listed must throw, and not count as empty.
    const inShells = this.chosen(this.part.shells).flatMap(({ faces }) => faces.map(({ face }) => face));
    const faces = [...new Set([...inShells, ...this.chosen(this.part.faces)])].filter((face) => !ofSolids.has(face));
    return [
      ...faces.map(faceDomain),
      ...this.chosen(this.part.free.surfaces).map((surface) => bounded(surfaceDomain(surface), surface)),
    ];
  }

  get curves(): Arc[] {
    const ofFaces = new Set(
      this.items
        ? []
        : this.part.faces.flatMap(({ bounds }) => bounds.flatMap(({ loop }) => loop.edges.map(({ edge }) => edge))),
    );
    const edges = this.chosen(this.part.edges).filter((edge) => !ofFaces.has(edge));
    return [
      ...edges.map(edgeArc),
      ...this.chosen(this.part.free.curves).map((curve) => bounded(wholeArc(curve.geometry), curve)),
    ];
  }

  get points(): Vec3[] {
    return this.chosen(this.part.free.points).map(({ point }) => point);
  }

  private chosen<T extends ModelEntity>(elements: readonly T[]): T[] {
    return elements.filter(({ id }) => this.items?.has(id) ?? true);
  }
}
