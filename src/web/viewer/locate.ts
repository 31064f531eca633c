import { Vector3 } from 'three';
import type { Tone } from '../widgets/states.js';
import type { PartShape, TaggedGeometry } from './read-glb.js';

/** Something to show in the model. Points are in the part's own frame. */
export interface Target {
  readonly part: string;
  readonly file?: string;
  readonly tone: Tone;
  readonly elements: readonly number[];
  /** Further elements that take part, such as the edge that strays from a face. */
  readonly related: readonly number[];
  /** The element that the first point of the worst place lies on. */
  readonly anchor?: number;
  readonly position?: readonly number[];
  /** The points of each offending place, worst first. */
  readonly places: readonly (readonly (readonly number[])[])[];
}

/** Vertex numbers in a part's geometries: three to a triangle, two to a line. */
export type Drawn = Readonly<Record<Layer, number[]>>;

const LAYERS = ['triangles', 'lines', 'points'] as const;
type Layer = (typeof LAYERS)[number];

/** Finds parts and their entities. An entity's index is made when its part is first asked about. */
export class ShapeIndex {
  readonly #byName = new Map<string, PartShape[]>();
  readonly #ranges = new Map<TaggedGeometry, Map<number, number[]>>();

  constructor(shapes: readonly PartShape[]) {
    for (const shape of shapes) this.#byName.set(shape.part, [...(this.#byName.get(shape.part) ?? []), shape]);
  }

  /** Parts may share a name; then the entity numbers decide. */
  partOf({ part, file, elements, related }: Target): PartShape | undefined {
    const named = (this.#byName.get(part) ?? []).filter((shape) => file === undefined || (shape.file ?? file) === file);
    if (named.length <= 1) return named[0];
    const holds = (shape: PartShape): boolean =>
      [...elements, ...related].some(
        (id) => id in shape.members || LAYERS.some((layer) => this.#rangesOf(shape[layer], id).length > 0),
      );
    return named.find(holds) ?? named.find((shape) => !shape.datum);
  }

  /** All that is drawn for some elements and their members. */
  drawn(shape: PartShape, elements: readonly number[]): Drawn {
    const drawn: Drawn = { triangles: [], lines: [], points: [] };
    const reached = new Set(elements);
    for (const id of reached) {
      for (const member of shape.members[id] ?? []) reached.add(member);
      for (const layer of LAYERS) this.#collect(shape[layer], id, drawn[layer]);
    }
    return drawn;
  }

  #collect(tagged: TaggedGeometry | undefined, id: number, vertices: number[]): void {
    const indices = tagged?.geometry.index;
    if (!indices) return;
    for (const range of this.#rangesOf(tagged, id)) {
      for (let at = tagged.starts[range]; at < tagged.starts[range + 1]; at++) vertices.push(indices.getX(at));
    }
  }

  #rangesOf(tagged: TaggedGeometry | undefined, id: number): number[] {
    if (!tagged) return [];
    let ranges = this.#ranges.get(tagged);
    if (!ranges) {
      ranges = new Map();
      for (const [range, entity] of tagged.entities.entries())
        ranges.set(entity, [...(ranges.get(entity) ?? []), range]);
      this.#ranges.set(tagged, ranges);
    }
    return ranges.get(id) ?? [];
  }
}

/** A point of a part's frame in the coordinates of its mesh. */
export function inMesh({ origin }: PartShape, point: readonly number[]): Vector3 {
  return new Vector3(point[0] - origin[0], point[1] - origin[1], point[2] - origin[2]);
}

export function vectorsOf(
  tagged: TaggedGeometry | undefined,
  name: 'position' | 'normal',
  vertices: readonly number[],
): Vector3[] {
  if (!tagged) return [];
  const attribute = tagged.geometry.getAttribute(name);
  return vertices.map((vertex) => new Vector3().fromBufferAttribute(attribute, vertex));
}
