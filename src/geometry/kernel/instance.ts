// The one instance of the WebAssembly kernel in this thread, and what it may ask of the code around it.
import { readFileSync } from 'node:fs';
import { Undecidable } from '../../errors.js';
import { packageFile } from '../../package-info.js';
import type { Box } from '../box.js';
import type { Vec3 } from '../vector.js';
import type { Address, KernelExports } from './exports.js';

/** The kernel does not know the rarest kinds of curve and surface, and asks these for their points. */
export interface HostedCurve {
  evaluate(t: number, order: 0 | 1 | 2, out: Float64Array, side?: -1 | 1): void;
  project(point: Vec3): number;
  breaks(from: number, to: number): number[];
  box(from: number, to: number): Box;
}

export interface HostedSurface {
  evaluate(u: number, v: number, order: 0 | 1 | 2, out: Float64Array, uSide?: -1 | 1, vSide?: -1 | 1): void;
  normalSign(v: number): number;
  project(point: Vec3): Record<'u' | 'v' | 'distance', number>;
  projectFrom(point: Vec3, u: number, v: number): Record<'u' | 'v' | 'distance', number>;
  breaks(direction: 'u' | 'v', from: number, to: number): number[];
  box(rectangle: Record<'u0' | 'u1' | 'v0' | 'v1', number>): Box;
}

type HostFunction = (first: number, second: number, third: number) => number;

/** What belongs to the present contents of the heap. `era` counts how often it has been emptied. */
export const residence = { era: 1, curves: [] as HostedCurve[], surfaces: [] as HostedSurface[] };

/** The function that the innermost running search works on. */
let searched: HostFunction | undefined;

const MAILBOX_SLOTS = 32;
const evaluated = new Float64Array(18);

const host = {
  undecidable(reason: Address): never {
    throw new Undecidable(stringAt(reason));
  },
  evaluateHostCurve(id: number, t: number, order: 0 | 1 | 2, side: -1 | 0 | 1): void {
    residence.curves[id].evaluate(t, order, evaluated, side || undefined);
    mailbox.set(evaluated);
  },
  breaksOfHostCurve: (id: number, from: number, to: number): Address => lendList(residence.curves[id].breaks(from, to)),
  boxOfHostCurve: (id: number, from: number, to: number): void => mailbox.set(residence.curves[id].box(from, to)),
  projectOntoHostCurve: (id: number, x: number, y: number, z: number): number =>
    residence.curves[id].project([x, y, z]),
  evaluateHostSurface(id: number, u: number, v: number, order: 0 | 1 | 2, uSide: -1 | 0 | 1, vSide: -1 | 0 | 1): void {
    residence.surfaces[id].evaluate(u, v, order, evaluated, uSide || undefined, vSide || undefined);
    mailbox.set(evaluated);
  },
  normalSignOfHostSurface: (id: number, v: number): number => residence.surfaces[id].normalSign(v),
  breaksOfHostSurface: (id: number, direction: number, from: number, to: number): Address =>
    lendList(residence.surfaces[id].breaks(direction === 0 ? 'u' : 'v', from, to)),
  boxOfHostSurface: (id: number, u0: number, u1: number, v0: number, v1: number): void =>
    mailbox.set(residence.surfaces[id].box({ u0, u1, v0, v1 })),
  projectOntoHostSurface(id: number, x: number, y: number, z: number, u: number, v: number): void {
    const surface = residence.surfaces[id];
    const foot = Number.isNaN(u) ? surface.project([x, y, z]) : surface.projectFrom([x, y, z], u, v);
    mailbox.set([foot.u, foot.v, foot.distance]);
  },
  hostFunction: (first: number, second: number, third: number): number => searched?.(first, second, third) ?? NaN,
};

const env = {
  abort(message: Address): never {
    throw new Error(`the kernel stopped: ${message === 0 ? 'a check failed' : stringAt(message)}`);
  },
};

const compiled = new WebAssembly.Module(readFileSync(packageFile('dist/kernel.wasm')));

export const kernel = new WebAssembly.Instance(compiled, { host, env }).exports as unknown as KernelExports;

/** What a call gives beyond one number. Read it before the next call. */
export const mailbox = new Float64Array(kernel.memory.buffer, kernel.mailboxAddress(), MAILBOX_SLOTS);

/** It covers the memory as large as that was when it was made. */
let heap = new Float64Array(kernel.memory.buffer);

/** Where the numbers of a list start in `heap`. */
function startOf(list: Address, length: number): number {
  const start = kernel.dataOfList(list) / Float64Array.BYTES_PER_ELEMENT;
  if (start + length > heap.length) heap = new Float64Array(kernel.memory.buffer);
  return start;
}

function filled(list: Address, values: readonly number[]): Address {
  const start = startOf(list, values.length);
  const numbers = heap;
  for (let i = 0; i < values.length; i++) numbers[start + i] = values[i];
  return list;
}

/** A copy in the kernel, for a call that gives it back. */
export function lendList(values: readonly number[]): Address {
  return filled(kernel.lendList(values.length), values);
}

/** A copy in the kernel, for an object to keep. */
export function lastingList(values: readonly number[]): Address {
  return filled(kernel.newList(values.length), values);
}

/** The numbers of a list that the kernel has lent, which is given back. */
export function takeList(list: Address): number[] {
  const length = kernel.lengthOfList(list);
  const start = startOf(list, length);
  const numbers = heap;
  const values: number[] = [];
  for (let i = 0; i < length; i++) values.push(numbers[start + i]);
  kernel.giveListBack(list);
  return values;
}

/** An AssemblyScript string is UTF-16, with its size in bytes just before it. */
function stringAt(address: Address): string {
  const bytes = Buffer.from(kernel.memory.buffer);
  return bytes.toString('utf16le', address, address + bytes.readUInt32LE(address - Uint32Array.BYTES_PER_ELEMENT));
}

/** Runs a search of the kernel's on a function. Searches may nest. */
export function searching<Result>(f: HostFunction, search: () => Result): Result {
  const outer = searched;
  searched = f;
  try {
    return search();
  } finally {
    searched = outer;
  }
}

/** Empties the kernel's heap if it holds more than `bytes`. What is still needed moves in again when it is used. */
export function emptyKernelBeyond(bytes: number): void {
  if (searched || kernel.bytesInUse() <= bytes) return;
  kernel.emptyHeap();
  residence.era++;
  residence.curves = [];
  residence.surfaces = [];
}
