import { StepFile } from '../step/file.js';
import type { FileIndex } from '../step/index-file.js';
import {
  type Assembly,
  type AssemblyNode,
  inPlace,
  linkAssembly,
  occurrencesUnder,
  type StructuredFile,
} from './assembly.js';
import { Entities } from './entities.js';
import { loadPart } from './load-part.js';
import type { Model, ModelFile, PartHandle, PartPlacement } from './model.js';
import type { ModelNotice } from './notice.js';
import type { Part } from './part.js';
import { IDENTITY } from './motion.js';
import { Statements } from './statements.js';

export interface IndexedFile extends StructuredFile {
  readonly index: FileIndex;
}

/** All that a model is made from. It passes through a structured clone, which shares the memory of a large file. */
export interface SharedModel extends Pick<Model, 'name' | 'sha256' | 'bytes' | 'readMs'> {
  readonly files: readonly IndexedFile[];
}

const sources = new WeakMap<Model, SharedModel>();

function collectNotices({ files }: SharedModel, steps: readonly ModelFile[], assembly: Assembly): ModelNotice[] {
  const inFile = (file: number, notice: ModelNotice): ModelNotice =>
    files.length > 1 ? { ...notice, file: files[file].name } : notice;
  const missing = new Map(assembly.missingFiles.map((entry) => [`${entry.file} ${entry.reference.path}`, entry]));
  const all = [
    ...files.flatMap(({ structure }, file) => structure.notices.map((notice) => inFile(file, notice))),
    ...[...missing.values()].map(({ file, reference: { path, document } }) =>
      inFile(file, {
        message: `The model refers to the external file "${path}", which was not supplied. Put the assembly and its part files in one zip.`,
        incomplete: true,
        element: document,
        line: steps[file].step.lineOf(document),
      }),
    ),
  ];
  if (assembly.nodes.some(({ group }) => group.hasShape)) return all;
  return [...all, { message: 'The model has no exact geometry, so there is no shape to inspect.', incomplete: true }];
}

function exporterOf({ header }: StepFile): string {
  const names = [header.originatingSystem, header.preprocessor].filter((name) => !/^(?:none|unknown|)$/i.test(name));
  return [...new Set(names)].join(', ');
}

/** The model again, in another thread. */
export function reopenModel(shared: SharedModel): Model {
  const files = shared.files.map(({ name, index }) => ({ name, step: new StepFile(index) }));
  const entities = files.map(({ step }) => new Entities(step));
  const assembly = linkAssembly(shared.files);
  const partNodes = assembly.nodes.filter(({ group }) => group.isPart);
  const [{ step: top }] = files;

  const statements = new Statements(entities, assembly.nodes);
  const load = (node: AssemblyNode): Part => {
    const { file, group } = node;
    const part: Part = loadPart({
      entities: entities[file],
      group,
      positioning: shared.files[file].structure.positioning,
      file: files.length > 1 ? files[file].name : undefined,
      statedProperties: () => statements.of(node, (other) => (other === node ? part : load(other))),
    });
    return part;
  };
  const handleOf = (node: AssemblyNode): PartHandle => {
    const { name, representations, datum, hasShape, size } = node.group;
    return { name, file: node.file, representations, datum, hasShape, size, load: () => load(node) };
  };
  const placements = (): PartPlacement[] => {
    const { occurrences } = occurrencesUnder(assembly.roots.map(inPlace), top.index.limits);
    const positions = new Map(partNodes.map((node, part) => [node, part]));
    const reached = new Set(occurrences.map(({ node }) => node));
    // A part whose position is lost is still to be seen, in its own frame.
    const astray = partNodes.filter((node) => !reached.has(node)).map((node) => ({ node, transform: IDENTITY }));
    return [...occurrences, ...astray].flatMap(({ node, transform }) => {
      const part = positions.get(node);
      return part === undefined ? [] : [{ part, transform }];
    });
  };

  const { name, sha256, bytes, readMs } = shared;
  const notices = collectNotices(shared, files, assembly);
  const parts = partNodes.map(handleOf);
  const model = {
    name,
    sha256,
    bytes,
    readMs,
    schema: top.header.schema,
    exporter: exporterOf(top),
    files,
    notices,
    parts,
    placements,
  };
  sources.set(model, shared);
  return model;
}

/** What to post to a worker thread, for `reopenModel`. */
export function shareModel(model: Model): SharedModel {
  const shared = sources.get(model);
  if (shared) return shared;
  throw new TypeError('Only a model that openModel returned can be shared.');
}
