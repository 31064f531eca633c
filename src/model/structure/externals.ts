import { STEP_FILE_NAME } from '../../step/unpack.js';
import { unlessBroken } from '../broken.js';
import type { Entities } from '../entities.js';
import type { Instance } from '../instance.js';
import type { ExternalReference, Group } from './structure.js';

function readAll(entities: Entities, type: string, visit: (instance: Instance) => void): void {
  for (const id of entities.all(type)) unlessBroken(() => visit(entities.read(id, type, true)));
}

/** A document's own identifier is its file name, unless an identification assignment gives another. */
function readPaths(entities: Entities): Map<number, string> {
  const paths = new Map<number, string>();
  readAll(entities, 'document_file', (document) => paths.set(document.id, document.text(0) || document.text(1)));
  if (paths.size === 0) return paths;
  readAll(entities, 'applied_external_identification_assignment', (assignment) => {
    const source = unlessBroken(() => entities.read(assignment.reference(2), 'external_source', true).text(0)) ?? '';
    const name = assignment.text(0);
    const path = name && source && !STEP_FILE_NAME.test(source) ? `${source}/${name}` : name || source;
    for (const document of assignment.references(3)) if (path && paths.has(document)) paths.set(document, path);
  });
  return paths;
}

/** The files that stand for the shape of a product, as the CAx-IF practice for external references writes them. */
export function readExternals(entities: Entities, groups: readonly Group[]): ExternalReference[] {
  const paths = readPaths(entities);
  if (paths.size === 0) return [];
  const groupOf = new Map<number | undefined, number>();
  groups.forEach(({ representations }, group) => {
    for (const { id, productDefinition, definesProduct } of representations) {
      groupOf.set(id, group);
      if (definesProduct) groupOf.set(productDefinition, group);
    }
  });
  const found = new Map<string, ExternalReference>();
  const add = (document: number, subject: number, isShape: boolean): void => {
    const path = paths.get(document)?.trim();
    const group = groupOf.get(subject);
    if (path === undefined || !(isShape || STEP_FILE_NAME.test(path))) return;
    if (group === undefined || !groups[group].hasShape) found.set(`${document} ${group}`, { document, path, group });
  };
  readAll(entities, 'property_definition_representation', (use) => {
    const property = entities.read(use.reference(0), 'property_definition', true);
    if (property.text(0) === 'external definition') add(property.reference(2), use.reference(1), true);
  });
  readAll(entities, 'applied_document_reference', (reference) => {
    for (const subject of reference.references(2)) add(reference.reference(0), subject, false);
  });
  readAll(entities, 'product_definition_with_associated_documents', (definition) => {
    for (const document of definition.references(4)) add(document, definition.id, false);
  });
  const placed = new Set(
    [...found.values()].filter(({ group }) => group !== undefined).map(({ document }) => document),
  );
  return [...found.values()].filter(({ document, group }) => group !== undefined || !placed.has(document));
}
