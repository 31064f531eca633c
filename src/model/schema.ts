/** For each entity type that is read: its supertype, and how many attributes it adds to those it inherits. */
const TYPES: Readonly<Record<string, Readonly<Record<string, number>>>> = {
  '': {
    representation_item: 1,
    representation: 3,
    representation_relationship: 4,
    representation_map: 2,
    item_defined_transformation: 4,
    composite_curve_segment: 3,
    surface_patch: 5,
    property_definition: 3,
    property_definition_representation: 2,
    context_dependent_shape_representation: 2,
    shape_aspect: 4,
    product: 4,
    product_definition_formation: 3,
    product_definition: 4,
    product_definition_relationship: 5,
    measure_with_unit: 2,
    derived_unit: 1,
    item_identified_representation_usage: 5,
    derived_unit_element: 2,
  },
  representation_item: {
    point: 0,
    direction: 1,
    vector: 2,
    placement: 1,
    cartesian_transformation_operator: 6,
    curve: 0,
    surface: 0,
    vertex: 0,
    edge: 2,
    loop: 0,
    path: 1,
    face_bound: 2,
    face: 1,
    connected_face_set: 1,
    connected_edge_set: 1,
    wire_shell: 1,
    vertex_shell: 1,
    manifold_solid_brep: 1,
    swept_area_solid: 1,
    swept_disk_solid: 5,
    shell_based_surface_model: 1,
    face_based_surface_model: 1,
    shell_based_wireframe_model: 1,
    edge_based_wireframe_model: 1,
    geometric_set: 1,
    mapped_item: 2,
  },
  point: { cartesian_point: 1, point_on_curve: 2, point_on_surface: 3, point_replica: 2, degenerate_pcurve: 2 },
  degenerate_pcurve: { evaluated_degenerate_pcurve: 1 },
  placement: { axis1_placement: 1, axis2_placement_2d: 1, axis2_placement_3d: 2 },
  cartesian_transformation_operator: {
    cartesian_transformation_operator_2d: 0,
    cartesian_transformation_operator_3d: 1,
  },
  curve: {
    line: 2,
    conic: 1,
    bounded_curve: 0,
    pcurve: 2,
    surface_curve: 3,
    offset_curve_2d: 3,
    offset_curve_3d: 4,
    curve_replica: 2,
  },
  conic: { circle: 1, ellipse: 2, parabola: 1, hyperbola: 2 },
  bounded_curve: { polyline: 1, b_spline_curve: 5, trimmed_curve: 5, composite_curve: 2 },
  b_spline_curve: { b_spline_curve_with_knots: 3, uniform_curve: 0, quasi_uniform_curve: 0, bezier_curve: 0 },
  composite_curve: { composite_curve_on_surface: 0 },
  composite_curve_on_surface: { boundary_curve: 0 },
  boundary_curve: { outer_boundary_curve: 0 },
  composite_curve_segment: { reparametrised_composite_curve_segment: 1 },
  pcurve: { bounded_pcurve: 0 },
  surface_curve: { seam_curve: 0, intersection_curve: 0, bounded_surface_curve: 0 },
  surface: {
    elementary_surface: 1,
    swept_surface: 1,
    bounded_surface: 0,
    offset_surface: 3,
    surface_replica: 2,
    oriented_surface: 1,
  },
  elementary_surface: {
    plane: 0,
    cylindrical_surface: 1,
    conical_surface: 2,
    spherical_surface: 1,
    toroidal_surface: 2,
  },
  toroidal_surface: { degenerate_toroidal_surface: 1 },
  swept_surface: { surface_of_linear_extrusion: 1, surface_of_revolution: 1 },
  bounded_surface: {
    b_spline_surface: 7,
    rectangular_trimmed_surface: 7,
    curve_bounded_surface: 3,
    rectangular_composite_surface: 1,
  },
  b_spline_surface: { b_spline_surface_with_knots: 5, uniform_surface: 0, quasi_uniform_surface: 0, bezier_surface: 0 },
  vertex: { vertex_point: 1 },
  edge: { edge_curve: 2, oriented_edge: 2, subedge: 1 },
  oriented_edge: { seam_edge: 1 },
  loop: { edge_loop: 1, vertex_loop: 1, poly_loop: 1 },
  path: { open_path: 0 },
  face_bound: { face_outer_bound: 0 },
  face: { face_surface: 2, oriented_face: 2, subface: 1 },
  face_surface: { advanced_face: 0 },
  connected_face_set: { closed_shell: 0, open_shell: 0, connected_face_sub_set: 1 },
  closed_shell: { oriented_closed_shell: 2 },
  open_shell: { oriented_open_shell: 2 },
  manifold_solid_brep: { brep_with_voids: 1, faceted_brep: 0 },
  swept_area_solid: { extruded_area_solid: 2, revolved_area_solid: 2, surface_curve_swept_area_solid: 4 },
  surface_curve_swept_area_solid: { ruled_surface_swept_area_solid: 0 },
  geometric_set: { geometric_curve_set: 0 },
  representation: { shape_representation: 0, definitional_representation: 0, constructive_geometry_representation: 0 },
  shape_representation: {
    shape_representation_with_parameters: 0,
    shape_dimension_representation: 0,
    manifold_subsurface_shape_representation: 0,
  },
  representation_relationship: {
    shape_representation_relationship: 0,
    representation_relationship_with_transformation: 1,
    constructive_geometry_representation_relationship: 0,
  },
  property_definition: { product_definition_shape: 0 },
  property_definition_representation: { shape_definition_representation: 0 },
  product_definition_formation: { product_definition_formation_with_specified_source: 1 },
  product_definition: { product_definition_with_associated_documents: 1 },
  product_definition_relationship: { product_definition_usage: 0 },
  product_definition_usage: { assembly_component_usage: 1 },
  assembly_component_usage: { next_assembly_usage_occurrence: 0, quantified_assembly_component_usage: 1 },
  measure_with_unit: { uncertainty_measure_with_unit: 2 },
  item_identified_representation_usage: { geometric_item_specific_usage: 0 },
  derived_unit: { area_unit: 0, volume_unit: 0 },
};

/** Families with too many members to list, none of which adds an attribute that is read. */
const SUPERTYPE_BY_SUFFIX = [
  ['_shape_representation', 'shape_representation'],
  ['_measure_with_unit', 'measure_with_unit'],
] as const;

interface Declaration {
  readonly name: string;
  readonly supertype: string;
  readonly attributeCount: number;
}

const DECLARATIONS = new Map<string, Declaration>(
  Object.entries(TYPES).flatMap(([supertype, subtypes]) =>
    Object.entries(subtypes).map(([name, attributeCount]) => [name, { name, supertype, attributeCount }] as const),
  ),
);

export function ownAttributeCount(type: string): number {
  return DECLARATIONS.get(type)?.attributeCount ?? 0;
}

/** From the root type down to this one. */
function lineageOf(written: string): string[] {
  const declared = DECLARATIONS.get(written);
  // A string from the source compares faster than an equal one from a file.
  const type = declared?.name ?? written;
  const supertype = declared?.supertype ?? SUPERTYPE_BY_SUFFIX.find(([suffix]) => type.endsWith(suffix))?.[1];
  return supertype ? [...lineageOf(supertype), type] : [type];
}

/** For every type that an instance is of, the longest lineage that passes through it. */
export type Lineages = ReadonlyMap<string, readonly string[]>;

const known = new WeakMap<readonly string[], Lineages>();

export function lineagesOf(types: readonly string[]): Lineages {
  return known.get(types) ?? findLineages(types);
}

function findLineages(types: readonly string[]): Lineages {
  const lineages = new Map<string, readonly string[]>();
  const weight = (lineage: readonly string[]): number =>
    lineage.reduce((sum, type) => sum + 1 + ownAttributeCount(type), 0);
  for (const lineage of types.map(lineageOf).sort((a, b) => weight(a) - weight(b))) {
    for (const type of lineage) lineages.set(type, lineage);
  }
  known.set(types, lineages);
  return lineages;
}
