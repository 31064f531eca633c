import { Readable, type PassThrough } from 'node:stream';
import type { Outcome } from '../../inspection/outcome.js';
import type { Model } from '../../model/model.js';
import { inChunks } from './model-copy.js';
import { inspectedShapes, resultFile, type ResultForm } from './result-file.js';

interface ArchiveEntry {
  readonly name: string;
  readonly content: Iterable<Uint8Array>;
}

/** An archive's names come from outside. None may lead out of the folder that the results are unpacked in. */
function safePath(name: string): string {
  const steps = name.split(/[\\/]/).filter((step) => step !== '' && step !== '.');
  return steps.map((step) => (step === '..' ? '__' : step.replaceAll(':', '_'))).join('/');
}

async function* zip(entries: readonly ArchiveEntry[]): AsyncGenerator<Uint8Array> {
  const { ZipFile } = await import('yazl');
  const archive = new ZipFile();
  const output = archive.outputStream as PassThrough;
  const fail = (error: Error): void => void output.destroy(error);
  archive.on('error', fail);
  for (const { name, content } of entries) {
    archive.addReadStreamLazy(safePath(name), (start) => {
      start(null, Readable.from(content, { objectMode: false }).on('error', fail));
    });
  }
  archive.end();
  yield* output as AsyncIterable<Uint8Array>;
}

/**
 * The results as an ISO 10303-59 file. For a model of several files it is a zip with a result for each, under the
 * file's own name, so that their references to each other still hold.
 */
export async function* formatPart59Results(
  form: ResultForm,
  model: Model,
  outcome: Outcome,
): AsyncGenerator<Uint8Array> {
  const entries = inspectedShapes(model, outcome).map((shapes, index) => ({
    name: model.files[index].name,
    content: inChunks(resultFile(form, model, outcome, index, shapes)),
  }));
  yield* entries.length > 1 ? zip(entries) : entries[0].content;
}
