import type { Entities } from '../entities.js';
import type { ItemClass } from '../item-class.js';
import type { ModelNotice } from '../notice.js';
import { invert } from '../motion.js';
import { readExternals } from './externals.js';
import { type Owner, type Ownership, productName, readOwnership } from './products.js';
import { groupRepresentations } from './scope.js';
import type { FileStructure, Group, Link } from './structure.js';
import { type ShapeRepresentation, Survey } from './survey.js';
import { readTies, type Tie } from './ties.js';

type Members = readonly ShapeRepresentation[];

/** What exporters write for a representation that has no name. */
const NO_NAME = /^(?:none|)$/i;

function holds(members: Members, ...wanted: ItemClass[]): boolean {
  return members.some(({ classes }) => classes.some((itemClass) => wanted.includes(itemClass)));
}

function linkGroups(sets: readonly Members[], owners: readonly (Owner | undefined)[], ties: readonly Tie[]): Link[] {
  const groupOf = new Map(sets.flatMap((members, group) => members.map(({ id }) => [id, group] as const)));
  const pair = ({ parent, child }: Tie): string => [groupOf.get(parent), groupOf.get(child)].sort().join();
  // An assembly may describe the same occurrences both ways.
  const mappedPairs = new Set(ties.filter((tie) => tie.kind === 'mapping').map(pair));
  return ties.flatMap((tie): Link[] => {
    const parent = groupOf.get(tie.parent);
    const child = groupOf.get(tie.child);
    if (parent === undefined || child === undefined || parent === child) return [];
    if (tie.kind === 'component' && mappedPairs.has(pair(tie))) return [];
    const { usage, transform } = tie;
    const swapped =
      usage &&
      (owners[child]?.productDefinition === usage.assembly || owners[parent]?.productDefinition === usage.component);
    const occurrence = usage?.id;
    if (!swapped) return [{ parent, child, transform, occurrence }];
    return [{ parent: child, child: parent, transform: transform && invert(transform), occurrence }];
  });
}

/** A group without a product of its own belongs to that of the nearest group above it. */
function inheritOwners(own: readonly (Owner | undefined)[], links: readonly Link[]): (Owner | undefined)[] {
  const owners = [...own];
  const children = own.map((): number[] => []);
  for (const { parent, child } of links) children[parent].push(child);
  const queue = [...own.keys()].filter((group) => own[group]);
  for (const group of queue) {
    for (const child of children[group]) {
      if (!owners[child]) queue.push(child);
      owners[child] ??= owners[group];
    }
  }
  return owners;
}

/** Counts what the items refer to, two levels down: the faces of a solid, the members of a set. */
function estimateSize({ step }: Entities, members: Members): number {
  const below = members.flatMap(({ items, classes }) =>
    items.flatMap((id, at) => (classes[at] === 'mark' ? [] : step.referencesOf(id))),
  );
  return below.reduce((sum, id) => sum + step.referencesOf(id).length, 1);
}

function describeGroup(survey: Survey, members: Members, { owners }: Ownership, owner: Owner | undefined): Group {
  const { entities } = survey;
  const datum = members[0].type === 'constructive_geometry_representation';
  const product = owner && productName(entities, owner.productDefinition);
  const ownName = members.find(({ name }) => !NO_NAME.test(name))?.name;
  const named = datum || owners.has(members[0].id) ? (product ?? ownName) : (ownName ?? product);
  return {
    name: named ?? 'unnamed part',
    representations: members.map((member) => {
      const { productDefinition, productDefinitionShape } = owners.get(member.id) ?? owner ?? {};
      const { id, type, context, items } = member;
      const units = survey.unitsOf(member);
      return {
        id,
        type,
        context,
        items,
        units,
        productDefinition,
        productDefinitionShape,
        definesProduct: owners.has(id),
      };
    }),
    datum,
    hasShape: !datum && holds(members, 'body', 'wire', 'unknown'),
    isPart: holds(members, 'body', 'wire', 'unknown', 'mark', 'mapping'),
    size: estimateSize(entities, members),
  };
}

function trianglesOnly(entities: Entities, sets: readonly Members[], groups: readonly Group[]): ModelNotice[] {
  const productOf = (group: number): number => groups[group].representations[0].productDefinition ?? -1 - group;
  const exact = new Set([...sets.keys()].filter((group) => holds(sets[group], 'body')).map(productOf));
  return groups.flatMap(({ name, datum }, group): ModelNotice[] => {
    const element = sets[group].find(({ classes }) => classes.includes('triangles'))?.id;
    if (element === undefined || datum || exact.has(productOf(group))) return [];
    const message = `The part "${name}" has only triangles (tessellated geometry), which cannot be inspected. Export it with exact geometry.`;
    return [{ message, incomplete: true, element, line: entities.step.lineOf(element) }];
  });
}

/** A body that no representation lists is no part of the model, but its author may think that it is. */
function strayBodies({ entities, representations }: Survey): ModelNotice[] {
  const listed = new Set([...representations.values()].flatMap(({ items }) => items));
  const stray = [...entities.all('manifold_solid_brep'), ...entities.all('shell_based_surface_model')].filter(
    (id) => !listed.has(id),
  );
  if (stray.length === 0) return [];
  const [element] = stray;
  const message = `Bodies that belong to no shape representation are not inspected: ${stray.length}, the first of them #${element}.`;
  return [{ message, element, line: entities.step.lineOf(element) }];
}

export function readStructure(entities: Entities): FileStructure {
  const survey = new Survey(entities);
  const ownership = readOwnership(survey);
  const { ties, positioning } = readTies(survey);
  const sets = groupRepresentations(survey, ownership, ties);
  const ownOwners = sets.map(([first]) => ownership.owners.get(first.id));
  const links = linkGroups(sets, ownOwners, ties);
  const owners = inheritOwners(ownOwners, links);
  const groups = sets.map((members, group) => describeGroup(survey, members, ownership, owners[group]));
  const damage = entities.step.index.damage.map(({ message, line }): ModelNotice => ({
    message: `The file is damaged: ${message}.`,
    incomplete: true,
    line,
  }));
  const notices = [...damage, ...survey.notices, ...strayBodies(survey), ...trianglesOnly(entities, sets, groups)];
  return { groups, links, externals: readExternals(entities, groups), positioning, notices };
}
