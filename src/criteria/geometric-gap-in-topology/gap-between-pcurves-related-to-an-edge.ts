import { CurveOnSurface } from '../../geometry/curves/curve-on-surface.js';
import { pointOnCurve } from '../../geometry/curve.js';
import { pcurveGap } from '../../measure/along-edge/pcurve-gap.js';
import { edgeUseTable } from '../../measure/topology/edge-uses.js';
import type { Pcurve } from '../../model/topology-elements.js';
import { numericCriterion } from '../criterion.js';
import { onSurface, type Location } from '../location.js';
import { worstOf } from '../worst-of.js';

function onPcurve({ image, surface }: Pcurve, t: number): Location {
  const foot =
    image instanceof CurveOnSurface ? image.parametersAt(t) : surface.geometry.project(pointOnCurve(image, t));
  return onSurface(surface, foot);
}

export const gapBetweenPcurvesRelatedToAnEdge = numericCriterion({
  name: 'gap_between_pcurves_related_to_an_edge',
  clause: '7.4.101',
  parent: 'geometric_gap_in_topology',
  codes: [],
  summary: 'The trimming curves of an edge on its two surfaces differ, so a system that trims by them finds a crack.',
  remedy: 'Export with a finer tolerance, or without curves in parameter space.',
  measures: 'Each shell: the largest Hausdorff distance between the two pcurves of an edge, as curves in space.',
  decisions: [
    'An edge with fewer than two pcurves in the file is skipped; none is ever computed.',
    'Each pcurve is trimmed at the points nearest to the vertices of the edge.',
  ],
  threshold: { limit: 'lower', quantity: 'length', default: 0.01 },
  accuracy: 'length',
  elements: (part) => part.shells,
  measure: (shell, { threshold, screen }) => {
    const { uses, undecided } = edgeUseTable(shell);
    const worst = worstOf(uses.keys(), 'lower', threshold, (edge) => {
      if (edge.pcurves.length < 2) return undefined;
      const [first, second] = edge.pcurves;
      const gap = pcurveGap(edge, first, second, screen);
      return (
        gap && { value: gap.distance, locations: () => [onPcurve(first, gap.first), onPcurve(second, gap.second)] }
      );
    });
    return { ...worst, undecided: undecided ?? worst.undecided };
  },
});
