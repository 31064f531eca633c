import type { Entities } from '../../../model/entities.js';
import type { RepresentationInfo } from '../../../model/representation.js';
import type { Face } from '../../../model/topology-elements.js';
import { ADVANCED_BREP_FACE_RULES, ELEMENTARY_BREP_FACE_RULES, FACETED_BREP_FACE_RULES } from './face-rules.js';
import { isOneOf, type Rule } from './rule.js';
import { SURFACE_SET_RULES, WIREFRAME_SET_RULES } from './set-rules.js';

/** The rules of one type of representation, by what they are about. */
export interface RepresentationType {
  readonly whole: readonly Rule<RepresentationInfo>[];
  readonly items: readonly Rule<number>[];
  /** On the faces of its solids. */
  readonly faces?: readonly Rule<Face>[];
  /** On the oriented shells of its voids. */
  readonly voids?: readonly Rule<number>[];
  /** On the members of its geometric sets. */
  readonly members?: readonly Rule<number>[];
}

function itemsAre(types: readonly string[], except?: string): Rule<number> {
  return {
    label: 'WR1',
    demands: `every item must be a ${types.join(', ')}${except ? ` (but no ${except})` : ''}, mapped_item or axis2_placement_3d`,
    holds: (id, entities) =>
      isOneOf(entities, id, ...types, 'mapped_item', 'axis2_placement_3d') && !(except && entities.is(id, except)),
  };
}

function holdsSome(...types: string[]): Rule<RepresentationInfo> {
  return {
    label: 'WR2',
    demands: `it must hold at least one ${types.join(', ')} or mapped_item`,
    holds: ({ items }, entities) => items.some((id) => isOneOf(entities, id, ...types, 'mapped_item')),
  };
}

function itemsOf(entities: Entities, representation: number): number[] {
  return entities.read(representation, 'representation').references(1);
}

function mapsOnly(label: string, type: string, holding?: string): Rule<number> {
  return {
    label,
    demands: `a mapped item must map another ${type}${holding ? ` that holds a ${holding}` : ''}`,
    holds: (id, entities) => {
      if (!entities.is(id, 'mapped_item')) return true;
      const mapped = entities.read(entities.read(id, 'mapped_item').reference(1), 'representation_map').reference(1);
      return (
        isOneOf(entities, mapped, type) &&
        (!holding || itemsOf(entities, mapped).some((item) => entities.is(item, holding)))
      );
    },
  };
}

function outerIsPlain(label: string): Rule<number> {
  return {
    label,
    demands: 'the outer shell of a solid may not be an oriented_closed_shell',
    holds: (id, entities) =>
      !entities.is(id, 'manifold_solid_brep') ||
      !entities.is(entities.read(id, 'manifold_solid_brep').reference(1), 'oriented_closed_shell'),
  };
}

function voidIsReversed(label: string): Rule<number> {
  return {
    label,
    demands: 'the shell of a void must have the orientation false',
    holds: (id, entities) =>
      isOneOf(entities, id, 'oriented_closed_shell') && !entities.read(id, 'oriented_closed_shell').flag(3),
  };
}

const holdsSurface: Rule<RepresentationInfo> = {
  label: 'WR7',
  demands: 'at least one of its geometric sets must hold a surface',
  holds: ({ items }, entities) =>
    items
      .filter((id) => isOneOf(entities, id, 'geometric_set'))
      .some((set) =>
        entities
          .read(set, 'geometric_set')
          .references(1)
          .some((id) => isOneOf(entities, id, 'surface')),
      ),
};

const directrixIsOnSurface: Rule<number> = {
  label: 'WR4',
  demands: 'the directrix of a surface_curve_swept_area_solid must be a surface curve or a pcurve',
  holds: (id, entities) =>
    !entities.is(id, 'surface_curve_swept_area_solid') ||
    isOneOf(entities, entities.read(id, 'swept_area_solid').reference(2), 'surface_curve', 'pcurve'),
};

const FACETED = 'faceted_brep_shape_representation';
const ELEMENTARY = 'elementary_brep_shape_representation';
const ADVANCED = 'advanced_brep_shape_representation';
const SURFACES = 'geometrically_bounded_surface_shape_representation';
const WIREFRAME = 'geometrically_bounded_wireframe_shape_representation';
const SWEPT = 'curve_swept_solid_shape_representation';

/** From ISO 10303-512, 513, 514, 507, 510 and 523. */
export const REPRESENTATION_TYPES: Readonly<Record<string, RepresentationType>> = {
  [FACETED]: {
    whole: [holdsSome('faceted_brep')],
    items: [itemsAre(['faceted_brep']), outerIsPlain('WR5'), mapsOnly('WR7', FACETED)],
    faces: FACETED_BREP_FACE_RULES,
    voids: [voidIsReversed('WR6')],
  },
  [ELEMENTARY]: {
    whole: [holdsSome('manifold_solid_brep')],
    items: [itemsAre(['manifold_solid_brep'], 'faceted_brep'), outerIsPlain('WR9'), mapsOnly('WR11', ELEMENTARY)],
    faces: ELEMENTARY_BREP_FACE_RULES,
    voids: [voidIsReversed('WR10')],
  },
  [ADVANCED]: {
    whole: [holdsSome('manifold_solid_brep')],
    items: [itemsAre(['manifold_solid_brep'], 'faceted_brep'), outerIsPlain('WR4'), mapsOnly('WR6', ADVANCED)],
    faces: ADVANCED_BREP_FACE_RULES,
    voids: [voidIsReversed('WR5')],
  },
  [SURFACES]: {
    whole: [holdsSome('geometric_set'), holdsSurface],
    items: [itemsAre(['geometric_set']), mapsOnly('WR3', SURFACES, 'geometric_set')],
    members: SURFACE_SET_RULES,
  },
  [WIREFRAME]: {
    whole: [holdsSome('geometric_curve_set')],
    items: [itemsAre(['geometric_curve_set']), mapsOnly('WR7', WIREFRAME)],
    members: WIREFRAME_SET_RULES,
  },
  [SWEPT]: {
    whole: [holdsSome('swept_area_solid', 'swept_disk_solid')],
    items: [itemsAre(['swept_area_solid', 'swept_disk_solid']), mapsOnly('WR3', SWEPT), directrixIsOnSurface],
  },
};
