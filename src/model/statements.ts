import { Undecidable } from '../errors.js';
import { type AssemblyNode, type Component, inPlace, occurrencesUnder } from './assembly.js';
import { attempt, BrokenEntity, intact, type OrBroken } from './broken.js';
import type { Entities } from './entities.js';
import type { Part, PlacedShape, StatedProperty } from './part.js';
import { readStatedValue, type StatedValue } from './stated-value.js';
import { readStatements, type Statement } from './structure/validation-properties.js';

interface Product {
  /** The groups that are its shape. The first one reports its properties. */
  readonly nodes: AssemblyNode[];
  readonly statements: Statement[];
}

type Load = (node: AssemblyNode) => Part;

const COLLECTIONS = [
  'shell_based_surface_model',
  'face_based_surface_model',
  'connected_face_set',
  'geometric_set',
  'oriented_face',
];

function withMembers(entities: Entities, items: readonly number[]): Set<number> {
  const all = new Set(items);
  for (const id of all) {
    if (COLLECTIONS.some((type) => entities.is(id, type)))
      entities.step.referencesOf(id).forEach((member) => all.add(member));
  }
  return all;
}

/** Finds the validation properties of each part, and the shapes that they describe. */
export class Statements {
  private products: Map<AssemblyNode, Product> | undefined;

  constructor(
    private readonly entities: readonly Entities[],
    private readonly nodes: readonly AssemblyNode[],
  ) {}

  of(node: AssemblyNode, load: Load): StatedProperty[] {
    const product = (this.products ??= this.readProducts()).get(node);
    if (!product) return [];
    const entities = this.entities[node.file];
    const [{ id: representation, units }] = node.group.representations;
    const aspects = new Set(product.statements.flatMap(({ items }) => items?.join() ?? []));
    return product.statements.flatMap((statement) => {
      const shape = (): PlacedShape[] => this.shapeOf(statement, product.nodes, load);
      const whole = (): PlacedShape[] => this.shapeOf({ ...statement, items: undefined }, product.nodes, load);
      const wholeShape = statement.items && aspects.size === 1 ? whole : undefined;
      const property = (id: number, value: OrBroken<StatedValue> | undefined): StatedProperty[] =>
        value ? [{ kind: 'other', id, representation, value: () => intact(value), shape, wholeShape }] : [];
      const holder = statement.representation;
      const items = attempt(() => entities.read(holder, 'representation').references(1));
      if (items instanceof BrokenEntity) return property(holder, items);
      const read = (item: number): StatedValue | undefined => readStatedValue(entities, item, holder, units.length);
      return items.flatMap((item) =>
        property(
          item,
          attempt(() => read(item)),
        ),
      );
    });
  }

  private readProducts(): Map<AssemblyNode, Product> {
    const byDefinition = this.entities.map(() => new Map<number | undefined, Product>());
    for (const node of this.nodes) {
      const definitions = node.group.representations
        .filter((one) => one.definesProduct)
        .map((one) => one.productDefinition);
      for (const definition of node.group.isPart ? new Set(definitions) : []) {
        const product = byDefinition[node.file].get(definition) ?? { nodes: [], statements: [] };
        byDefinition[node.file].set(definition, product);
        product.nodes.push(node);
      }
    }
    const products = new Map<AssemblyNode, Product>();
    byDefinition.forEach((ofFile, file) => {
      for (const statement of readStatements(this.entities[file])) {
        const product = ofFile.get(statement.productDefinition);
        if (!product) continue;
        const reporter = products.get(product.nodes[0]) ?? product;
        products.set(product.nodes[0], reporter);
        reporter.statements.push(statement);
      }
    });
    return products;
  }

  private shapeOf({ occurrence, items }: Statement, nodes: readonly AssemblyNode[], load: Load): PlacedShape[] {
    const entities = this.entities[nodes[0].file];
    if (items?.length === 0) throw new Undecidable('the file does not say which geometry it describes');
    const isOccurrence = (child: Component): boolean => child.occurrence === occurrence;
    const roots =
      occurrence === undefined ? nodes.map(inPlace) : nodes.flatMap(({ children }) => children.filter(isOccurrence));
    if (roots.length === 0) throw new Undecidable(`the position of its component #${occurrence} is not given`);
    const { occurrences, fault } = occurrencesUnder(roots, entities.limits);
    if (fault !== undefined) throw new Undecidable(fault);
    const selected = items && withMembers(entities, items);
    return occurrences
      .filter(({ node }) => node.group.hasShape && (!selected || node.file === nodes[0].file))
      .map(({ node, transform }) => ({
        identity: node,
        items: selected,
        transform,
        isComponent: node !== nodes[0],
        load: () => load(node),
      }));
  }
}
