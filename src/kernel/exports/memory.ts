// The host knows the kernel's objects by their addresses. A list that it passes is the kernel's to keep or give back.

import { emptyHeapToMark, heapInUse } from '../base/heap';
import { MAILBOX } from '../base/mailbox';
import { borrow, forgetSpareLists, giveBack, Numbers } from '../base/numbers';

export function mailboxAddress(): usize {
  return MAILBOX;
}

export function bytesInUse(): usize {
  return heapInUse();
}

/** Every address that the host holds is void after this. */
export function emptyHeap(): void {
  forgetSpareLists();
  emptyHeapToMark();
}

export function lendList(length: i32): Numbers {
  return borrow().resize(length);
}

export function newList(length: i32): Numbers {
  return new Numbers().resize(length);
}

export function lengthOfList(list: Numbers): i32 {
  return list.length;
}

export function dataOfList(list: Numbers): usize {
  return list.data;
}

export function giveListBack(list: Numbers): void {
  giveBack(list);
}
