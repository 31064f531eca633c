const LEAST_CAPACITY = 16;

/** A list of numbers that can grow. An index beyond its length is a fault. */
@unmanaged
export class Numbers {
  [key: number]: f64;
  length: i32 = 0;
  /** Where the numbers lie. It changes when the list grows. */
  data: usize = 0;
  /** While it is not lent, the next list that is not. */
  nextSpare: Numbers | null = null;
  private capacity: i32 = 0;

  @operator('[]')
  @inline
  private get(index: i32): f64 {
    if (u32(index) >= u32(this.length)) unreachable();
    return load<f64>(this.addressOf(index));
  }

  @operator('[]=')
  @inline
  private set(index: i32, value: f64): void {
    if (u32(index) >= u32(this.length)) unreachable();
    store<f64>(this.addressOf(index), value);
  }

  @inline
  addressOf(index: i32): usize {
    return this.data + usize(index) * sizeof<f64>();
  }

  @inline
  integerAt(index: i32): i32 {
    return i32(this[index]);
  }

  get last(): f64 {
    return this[this.length - 1];
  }

  @inline
  push(value: f64): void {
    if (this.length === this.capacity) this.reserve(max(LEAST_CAPACITY, 2 * this.capacity));
    store<f64>(this.addressOf(this.length++), value);
  }

  pop(): f64 {
    const value = this.last;
    this.length--;
    return value;
  }

  /** What it gains is not set. */
  @inline
  resize(length: i32): Numbers {
    if (length > this.capacity) this.reserve(max(length, 2 * this.capacity));
    this.length = length;
    return this;
  }

  fill(value: f64): Numbers {
    for (let i = 0; i < this.length; i++) this[i] = value;
    return this;
  }

  append(source: Numbers, from: i32 = 0, to: i32 = source.length): Numbers {
    if (from < 0 || to > source.length) unreachable();
    const start = this.length;
    this.resize(start + to - from);
    // Most lists are too short for memory.copy, which leaves WebAssembly.
    const end = source.addressOf(to);
    let at = source.addressOf(from);
    let into = this.addressOf(start);
    for (; at + sizeof<v128>() <= end; at += sizeof<v128>(), into += sizeof<v128>()) v128.store(into, v128.load(at));
    if (at < end) store<f64>(into, load<f64>(at));
    return this;
  }

  includes(value: f64): bool {
    for (let i = 0; i < this.length; i++) if (this[i] === value) return true;
    return false;
  }

  private reserve(capacity: i32): void {
    const data = heap.alloc(usize(capacity) * sizeof<f64>());
    if (this.length > 0) memory.copy(data, this.data, usize(this.length) * sizeof<f64>());
    this.data = data;
    this.capacity = capacity;
  }
}

/** Stands where a list has yet to be given. Nothing is ever added to it. */
export const NO_NUMBERS = new Numbers();

let firstSpare: Numbers | null = null;

/** An empty list for the length of one piece of work. One that is never given back is only wasted. */
export function borrow(): Numbers {
  const list = firstSpare;
  if (!list) return new Numbers();
  firstSpare = list.nextSpare;
  list.length = 0;
  return list;
}

export function giveBack(list: Numbers): void {
  list.nextSpare = firstSpare;
  firstSpare = list;
}

/** Gives a borrowed list back, for a lasting copy with no spare room. */
export function keep(list: Numbers): Numbers {
  const copy = new Numbers().append(list);
  giveBack(list);
  return copy;
}

export function forgetSpareLists(): void {
  firstSpare = null;
}

/** Sorts records of `size` numbers by their first, rising. Equal ones keep their order: a merge sort. */
export function sortRecords(list: Numbers, size: i32): void {
  const total = list.length;
  if (total <= size) return;
  const runs = borrow();
  for (let width = size; width < total; width *= 2) {
    runs.resize(0).append(list);
    for (let start = 0; start < total; start += 2 * width) {
      const middle = min(total, start + width);
      const end = min(total, middle + width);
      let left = start;
      let right = middle;
      for (let to = start; to < end; to += size) {
        const takesLeft = right === end || (left < middle && !(runs[right] < runs[left]));
        const from = takesLeft ? left : right;
        for (let k = 0; k < size; k++) list[to + k] = runs[from + k];
        if (takesLeft) left += size;
        else right += size;
      }
    }
  }
  giveBack(runs);
}
