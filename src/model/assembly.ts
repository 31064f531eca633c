import { posix } from 'node:path';
import type { Similarity } from '../geometry/frame.js';
import type { Limits } from '../step/limits.js';
import { compose, IDENTITY } from './motion.js';
import type { ExternalReference, FileStructure, Group, Link } from './structure/structure.js';

export interface StructuredFile {
  readonly name: string;
  readonly structure: FileStructure;
}

export interface Component extends Partial<Pick<Link, 'occurrence'>>, Pick<Link, 'transform'> {
  readonly node: AssemblyNode;
}

/** A group of representations, with the groups that it places, in its own file or in others. */
export interface AssemblyNode {
  readonly file: number;
  readonly group: Group;
  readonly children: Component[];
  /** Its shape is in a file that was not supplied. */
  lacksFile: boolean;
}

export interface MissingFile {
  readonly file: number;
  readonly reference: ExternalReference;
}

export interface Assembly {
  readonly nodes: readonly AssemblyNode[];
  /** Those that nothing places. */
  readonly roots: readonly AssemblyNode[];
  readonly missingFiles: readonly MissingFile[];
}

/** Finds a file among those supplied: by its path from the referring one, or else by its name if that is unique. */
export function fileFinder(
  files: readonly { readonly name: string }[],
): (from: number, path: string) => number | undefined {
  const key = (path: string): string => posix.normalize(path.replaceAll('\\', '/')).normalize('NFC').toLowerCase();
  const byPath = new Map(files.map(({ name }, file) => [key(name), file]));
  const byName = new Map<string, number | undefined>();
  for (const [path, file] of byPath)
    byName.set(posix.basename(path), byName.has(posix.basename(path)) ? undefined : file);
  return (from, path) => {
    const found =
      byPath.get(key(`${posix.dirname(key(files[from].name))}/${path}`)) ?? byName.get(posix.basename(key(path)));
    return found === from ? undefined : found;
  };
}

function unplaced(nodes: readonly AssemblyNode[]): AssemblyNode[] {
  const placed = new Set(nodes.flatMap(({ children }) => children.map(({ node }) => node)));
  return nodes.filter((node) => !placed.has(node));
}

export function linkAssembly(files: readonly StructuredFile[]): Assembly {
  const byFile = files.map(({ structure }, file) => {
    const nodes = structure.groups.map((group): AssemblyNode => ({ file, group, children: [], lacksFile: false }));
    for (const { parent, child, ...link } of structure.links)
      nodes[parent].children.push({ node: nodes[child], ...link });
    return nodes;
  });
  const tops = byFile.map(unplaced);
  const findFile = fileFinder(files);
  const missingFiles: MissingFile[] = [];
  files.forEach(({ structure }, file) => {
    for (const reference of structure.externals) {
      const target = findFile(file, reference.path);
      const holder = reference.group === undefined ? undefined : byFile[file][reference.group];
      if (target === undefined) missingFiles.push({ file, reference });
      if (!holder) continue;
      if (target === undefined) holder.lacksFile = true;
      else for (const node of tops[target]) holder.children.push(inPlace(node));
    }
  });
  const nodes = byFile.flat();
  return { nodes, roots: unplaced(nodes), missingFiles };
}

/** A node in its own frame. */
export function inPlace(node: AssemblyNode): Component {
  return { node, transform: IDENTITY };
}

export interface Occurrence {
  readonly node: AssemblyNode;
  readonly transform: Similarity;
}

export interface Occurrences {
  readonly occurrences: readonly Occurrence[];
  /** Why some are left out. */
  readonly fault: string | undefined;
}

/** Every place at which the given nodes, and all beneath them, stand. */
export function occurrencesUnder(roots: readonly Component[], limits: Limits): Occurrences {
  const occurrences: Occurrence[] = [];
  const path = new Set<AssemblyNode>();
  let fault: string | undefined;
  const visit = (node: AssemblyNode, transform: Similarity | undefined): void => {
    const { name } = node.group;
    if (!transform) fault ??= `the position of "${name}" cannot be read`;
    else if (path.has(node)) fault ??= `"${name}" is a component of itself`;
    else if (path.size > limits.maxReferenceDepth) fault ??= `"${name}" lies deeper than the limit maxReferenceDepth`;
    else if (occurrences.length >= limits.maxPlacements)
      fault ??= 'there are more components than the limit maxPlacements';
    else {
      if (node.lacksFile) fault ??= `the file of "${name}" was not supplied`;
      occurrences.push({ node, transform });
      path.add(node);
      for (const child of node.children) visit(child.node, child.transform && compose(transform, child.transform));
      path.delete(node);
    }
  };
  for (const { node, transform } of roots) visit(node, transform);
  return { occurrences, fault };
}
