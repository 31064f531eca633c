const MAGIC = 0x46546c67;
const VERSION = 2;
const JSON_CHUNK = 0x4e4f534a;
const BINARY_CHUNK = 0x004e4942;
const HEADER_BYTES = 12;
const CHUNK_HEADER_BYTES = 8;

const FLOAT = 5126;
const UNSIGNED_SHORT = 5123;
const UNSIGNED_INT = 5125;
const VERTEX_BUFFER = 34962;
const INDEX_BUFFER = 34963;
/** The last 16-bit value is reserved: it restarts a strip. */
const MAX_SHORT_INDEX = 0xfffe;

const padded = (length: number): number => Math.ceil(length / 4) * 4;

/** Collects arrays as glTF accessors, and packs them with a document into one binary file. */
export class GlbBuilder {
  readonly #accessors: object[] = [];
  readonly #views: { buffer: 0; byteOffset: number; byteLength: number; target: number }[] = [];
  readonly #arrays: Uint8Array[] = [];
  #length = 0;

  addVectors(vectors: Float32Array): number {
    const min = [Infinity, Infinity, Infinity];
    const max = [-Infinity, -Infinity, -Infinity];
    for (let at = 0; at < vectors.length; at++) {
      min[at % 3] = Math.min(min[at % 3], vectors[at]);
      max[at % 3] = Math.max(max[at % 3], vectors[at]);
    }
    return this.#add(vectors, VERTEX_BUFFER, {
      type: 'VEC3',
      componentType: FLOAT,
      count: vectors.length / 3,
      min,
      max,
    });
  }

  addIndices(indices: readonly number[], vertexCount: number): number {
    const isShort = vertexCount - 1 <= MAX_SHORT_INDEX;
    const accessor = { type: 'SCALAR', componentType: isShort ? UNSIGNED_SHORT : UNSIGNED_INT, count: indices.length };
    return this.#add(isShort ? new Uint16Array(indices) : new Uint32Array(indices), INDEX_BUFFER, accessor);
  }

  finish(document: object): Uint8Array {
    const hasData = this.#length > 0;
    const data = { accessors: this.#accessors, bufferViews: this.#views, buffers: [{ byteLength: this.#length }] };
    const json = Buffer.from(JSON.stringify(hasData ? { ...document, ...data } : document));
    const jsonEnd = HEADER_BYTES + CHUNK_HEADER_BYTES + padded(json.length);
    const glb = Buffer.alloc(jsonEnd + (hasData ? CHUNK_HEADER_BYTES + this.#length : 0));
    const writeWords = (offset: number, ...words: number[]): void =>
      words.forEach((word, index) => glb.writeUInt32LE(word, offset + 4 * index));

    writeWords(0, MAGIC, VERSION, glb.length, padded(json.length), JSON_CHUNK);
    glb.fill(' ', HEADER_BYTES + CHUNK_HEADER_BYTES, jsonEnd).set(json, HEADER_BYTES + CHUNK_HEADER_BYTES);
    if (hasData) writeWords(jsonEnd, this.#length, BINARY_CHUNK);
    this.#arrays.forEach((bytes, index) =>
      glb.set(bytes, jsonEnd + CHUNK_HEADER_BYTES + this.#views[index].byteOffset),
    );
    return glb;
  }

  #add(array: Float32Array | Uint16Array | Uint32Array, target: number, accessor: object): number {
    const { byteLength } = array;
    this.#arrays.push(new Uint8Array(array.buffer, array.byteOffset, byteLength));
    this.#views.push({ buffer: 0, byteOffset: this.#length, byteLength, target });
    this.#length += padded(byteLength);
    return this.#accessors.push({ bufferView: this.#views.length - 1, ...accessor }) - 1;
  }
}
