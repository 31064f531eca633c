import type { AttributeDescription } from './description.js';

export const APPROXIMATION_TOLERANCE: AttributeDescription = {
  quantity: 'length',
  default: 0.001,
  summary: 'How far any point of the spline may be from the simpler shape.',
};
