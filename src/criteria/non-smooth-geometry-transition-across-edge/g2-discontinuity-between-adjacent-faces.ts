import { curvatureJumpAcross, worseJump } from '../../measure/along-edge/transitions.js';
import { edgeUseTable } from '../../measure/topology/edge-uses.js';
import { facePairsOn } from '../../measure/topology/shared-edges.js';
import { numericCriterion } from '../criterion.js';
import { onEdge } from '../location.js';
import { gather } from '../worst-of.js';

export const g2DiscontinuityBetweenAdjacentFaces = numericCriterion({
  name: 'g2_discontinuity_between_adjacent_faces',
  clause: '7.4.108',
  parent: 'non_smooth_geometry_transition_across_edge',
  codes: ['G-SH-NS'],
  summary: 'The curvature jumps from one face to the next, which breaks the highlights on a styled surface.',
  remedy: 'Match or blend the faces with curvature continuity. An ordinary fillet on a technical part needs nothing.',
  measures:
    'Each shell: along its shared edges, the largest angle between the principal directions of the two faces, and the largest relative change of their principal radii.',
  decisions: [
    'Curvatures are signed by the face normal; the larger is compared with the larger, the smaller with the smaller.',
    'A flat direction against a curved one has the ratio 2, and is a defect at any threshold.',
    'The angle is 0 where a face is flat, or its two curvatures are within 1% of each other.',
    'The angle and the ratio are each the largest found, perhaps at different places. Sharp edges are measured too.',
  ],
  threshold: { limit: 'lower', quantity: 'angle', default: 10 },
  threshold2: { limit: 'lower', quantity: 'ratio', default: 0.1 },
  attributes: {
    flat_curvature_radius_tolerance: { quantity: 'length', default: 10000, summary: 'A larger radius counts as flat.' },
  },
  accuracy: 'ratio',
  elements: (part) => part.shells,
  measure: (shell, { threshold, threshold2, attributes }) => {
    const table = edgeUseTable(shell);
    const { results, undecided = table.undecided } = gather(table.uses, ([edge, uses]) => {
      const jumps = facePairsOn(edge, uses).flatMap(
        (shared) => curvatureJumpAcross(shared, attributes.flat_curvature_radius_tolerance) ?? [],
      );
      if (jumps.length === 0) return undefined;
      const { angle, ratio, flatMeetsCurved } = jumps.reduce(worseJump);
      const [byAngle, byRatio] = [angle.value / (threshold || 1), ratio.value / (threshold2 || 1)];
      const offends = flatMeetsCurved || angle.value >= threshold || ratio.value >= threshold2;
      const t = byAngle > byRatio ? angle.t : ratio.t;
      return { edge, t, offends, rank: Math.max(byAngle, byRatio), value: [angle.value, ratio.value] as const };
    });
    if (results.length === 0) return { undecided };
    const largest = (at: 0 | 1): number => results.reduce((most, { value }) => Math.max(most, value[at]), 0);
    const offending = results.filter(({ offends }) => offends).sort((a, b) => b.rank - a.rank);
    const extremes = offending.map(({ edge, t, value }) => ({ value, locations: [onEdge(edge, t)] }));
    return { value: [largest(0), largest(1)], defect: offending.length > 0, extremes, undecided };
  },
});
