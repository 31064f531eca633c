/** The abstract classes of ISO 10303-59, each with its parent. A requirement may name one for all its criteria. */
export const CRITERION_CLASSES = {
  shape_data_quality_criterion: undefined,
  erroneous_data: 'shape_data_quality_criterion',
  erroneous_topology: 'erroneous_data',
  erroneous_geometry: 'erroneous_data',
  erroneous_topology_and_geometry_relationship: 'erroneous_data',
  erroneous_manifold_solid_brep: 'erroneous_data',
  inapt_data: 'shape_data_quality_criterion',
  inapt_topology: 'inapt_data',
  inapt_geometry: 'inapt_data',
  discontinuous_geometry: 'inapt_geometry',
  self_intersecting_geometry: 'inapt_geometry',
  nearly_degenerate_geometry: 'inapt_geometry',
  geometry_with_local_near_degeneracy: 'inapt_geometry',
  geometry_with_local_irregularity: 'inapt_geometry',
  multiply_defined_geometry: 'inapt_geometry',
  overlapping_geometry: 'inapt_geometry',
  overcomplex_geometry: 'inapt_geometry',
  inapt_topology_and_geometry_relationship: 'inapt_data',
  topology_related_to_nearly_degenerate_geometry: 'inapt_topology_and_geometry_relationship',
  topology_related_to_self_intersecting_geometry: 'inapt_topology_and_geometry_relationship',
  geometric_gap_in_topology: 'inapt_topology_and_geometry_relationship',
  overcomplex_topology_and_geometry_relationship: 'inapt_topology_and_geometry_relationship',
  non_smooth_geometry_transition_across_edge: 'inapt_topology_and_geometry_relationship',
  steep_geometry_transition_across_edge: 'inapt_topology_and_geometry_relationship',
  topology_related_to_multiply_defined_geometry: 'inapt_topology_and_geometry_relationship',
  topology_related_to_overlapping_geometry: 'inapt_topology_and_geometry_relationship',
  inapt_manifold_solid_brep: 'inapt_data',
} as const;

export type CriterionClass = keyof typeof CRITERION_CLASSES;

/** A class and those above it, nearest first. */
export function lineageOf(start: CriterionClass | undefined): CriterionClass[] {
  return start === undefined ? [] : [start, ...lineageOf(CRITERION_CLASSES[start])];
}
