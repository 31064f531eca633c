import type { Units } from './units.js';

export interface RepresentationInfo {
  readonly id: number;
  /** In lower case: `advanced_brep_shape_representation`. */
  readonly type: string;
  /** The number of its `representation_context`. */
  readonly context: number | undefined;
  readonly units: Units;
  /** The numbers of its items. */
  readonly items: readonly number[];
  /** The `product_definition` that it belongs to, directly or through relationships and mappings. */
  readonly productDefinition: number | undefined;
  readonly productDefinitionShape: number | undefined;
  /** A `shape_definition_representation` ties this very representation to `productDefinitionShape`. */
  readonly definesProduct: boolean;
}
