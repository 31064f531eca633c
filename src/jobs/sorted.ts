/** How many leading items meet a condition that holds up to some place in the list and not after it. */
export function countLeading<Item>(items: readonly Item[], condition: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (condition(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}
