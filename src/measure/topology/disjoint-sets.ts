/** Union-find over whole numbers, each of which starts as a set of its own. */
export class DisjointSets {
  private readonly parents: number[];

  constructor(size: number) {
    this.parents = [];
    for (let i = 0; i < size; i++) this.parents.push(i);
  }

  /** The member that stands for the set of `member`. */
  find(member: number): number {
    const { parents } = this;
    let at = member;
    while (parents[at] !== at) at = parents[at] = parents[parents[at]];
    return at;
  }

  /** True if they were in different sets. */
  join(a: number, b: number): boolean {
    const first = this.find(a);
    const second = this.find(b);
    this.parents[Math.max(first, second)] = Math.min(first, second);
    return first !== second;
  }
}
