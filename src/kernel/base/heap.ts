// Nothing is freed on its own. The host empties the whole heap between two measurements, and what it still needs it
// describes again. What the modules allocate as they start lies below a mark, and stays.

/** What an allocation takes beyond a size that is a multiple of it. */
const SMALLEST_BLOCK: usize = 16;

let mark: usize = 0;

/** The address of the next allocation. */
function top(): usize {
  const address = heap.alloc(0);
  heap.free(address);
  return address;
}

export function markHeap(): void {
  mark = top();
}

export function heapInUse(): usize {
  return top() - mark;
}

export function emptyHeapToMark(): void {
  heap.reset();
  heap.alloc(mark - top() - SMALLEST_BLOCK);
}
