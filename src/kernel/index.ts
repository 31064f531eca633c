import { markHeap } from './base/heap';

export * from './exports/arcs';
export * from './exports/curves';
export * from './exports/domains';
export * from './exports/hulls';
export * from './exports/measures';
export * from './exports/memory';
export * from './exports/searches';
export * from './exports/surfaces';

markHeap();
