import type { TransitionCode } from '../geometry-elements.js';
import type { Instance } from '../instance.js';

const CODES: readonly TransitionCode[] = [
  'discontinuous',
  'continuous',
  'cont_same_gradient',
  'cont_same_gradient_same_curvature',
];

export function readTransition(instance: Instance, at: number): TransitionCode {
  const name = instance.enumeration(at);
  const code = CODES.find((candidate) => candidate === name);
  if (code) return code;
  throw instance.broken(`has the unknown transition code ${name}`);
}
