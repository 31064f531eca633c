import { openModel, type OpenOptions } from '../../src/model/open-model.js';
import type { StepBuilder } from './step-builder.js';

/** The model of a builder, or of the text of a file. */
export function loadModel(step: StepBuilder | string, options?: OpenOptions) {
  return openModel(typeof step === 'string' ? Buffer.from(step) : step.bytes(), options);
}

/** The first part that has shape. */
export async function loadPart(step: StepBuilder | string, options?: OpenOptions) {
  const handle = (await loadModel(step, options)).parts.find(({ hasShape }) => hasShape);
  if (!handle) throw new Error('The model has no part with shape.');
  return handle.load();
}

export function byId<T extends { id: number }>(elements: readonly T[], id: number) {
  const element = elements.find((candidate) => candidate.id === id);
  if (!element) throw new Error(`#${id} is not among the elements.`);
  return element;
}
