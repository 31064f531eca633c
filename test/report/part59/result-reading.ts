import { inspectModel } from '../../../src/inspection/inspect-model.js';
import { openModel } from '../../../src/model/open-model.js';
import { renderWithModel } from '../../../src/report/render.js';
import { resolveRequirement } from '../../../src/requirement/resolve.js';
import { readStepFile } from '../../../src/step/file.js';
import { Enumeration, Reference, Typed } from '../../../src/step/value.js';

/** Inspects a model and writes the results as Part 59. */
export async function writeResults(source, requirement, format = 'part59') {
  const model = await openModel(Buffer.from(source), { name: 'wire.stp' });
  const outcome = await inspectModel(model, resolveRequirement(requirement), { byRepresentation: true });
  const chunks = [];
  for await (const chunk of renderWithModel(format, model, outcome)) chunks.push(chunk);
  return { model, report: outcome.report, bytes: Buffer.concat(chunks) };
}

/** References as "#12", enumerations as ".name.", typed values as { type: value }. */
function plain(value) {
  if (value instanceof Reference) return `#${value.id}`;
  if (value instanceof Enumeration) return `.${value.name}.`;
  if (value instanceof Typed) return { [value.type]: plain(value.value) };
  return Array.isArray(value) ? value.map(plain) : value;
}

/** A written file, to be asked for the parameters of its instances. */
export function readResults(bytes) {
  const file = readStepFile(bytes);
  const parameters = (id, type) => {
    const { records } = file.entity(id);
    return plain((records.find((record) => record.type === type) ?? records[0]).values);
  };
  return {
    file,
    all: (type) => file.idsOfType(type).map((id) => parameters(id, type)),
    at: (reference) => parameters(Number(reference.slice(1))),
    typeAt: (reference) => file.typesOf(Number(reference.slice(1)))[0],
    dangling: () => [...file.ids].flatMap((id) => file.referencesOf(id)).filter((id) => !file.has(id)),
  };
}
