import type { Entities } from './entities.js';

/**
 * What an item of a representation is to an inspection. A `body` has faces or a volume, a `wire` is any other exact
 * shape, a `mark` is a placement or direction, and an `aside` (a style, a note, a number) is no shape at all.
 */
export type ItemClass = 'body' | 'wire' | 'mark' | 'mapping' | 'triangles' | 'aside' | 'unknown';

const CLASSES: readonly (readonly [ItemClass, readonly string[]])[] = [
  ['body', ['manifold_solid_brep', 'swept_area_solid', 'swept_disk_solid', 'connected_face_set', 'face']],
  ['body', ['shell_based_surface_model', 'face_based_surface_model']],
  ['wire', ['geometric_set', 'surface', 'curve', 'point', 'edge', 'vertex', 'loop', 'path', 'connected_edge_set']],
  ['wire', ['shell_based_wireframe_model', 'edge_based_wireframe_model', 'wire_shell', 'vertex_shell']],
  ['mark', ['placement', 'direction', 'vector', 'cartesian_transformation_operator']],
  ['mapping', ['mapped_item']],
];

const ANNOTATION =
  /styled_item|annotation_|draughting_|camera_|light_source|_callout|text_literal|composite_text|planar_box|planar_extent/;
const TRIANGLES = /^tessellated_(?:solid|shell|face|surface_set)|triangulated_/;
const NOT_SHAPE = /^(?:tessellated_|coordinates_list|(?!geometric_|topological_)\w+_representation_item$)/;

export function classifyItem(entities: Entities, id: number): ItemClass {
  const written = entities.step.typesOf(id);
  if (written.some((type) => ANNOTATION.test(type))) return 'aside';
  const known = CLASSES.find(([, types]) => types.some((type) => entities.is(id, type)));
  if (known) return known[0];
  if (written.some((type) => TRIANGLES.test(type))) return 'triangles';
  return written.some((type) => NOT_SHAPE.test(type)) ? 'aside' : 'unknown';
}
