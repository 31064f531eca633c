import type { RepresentationInfo } from '../../model/model.js';
import type { StepFile } from '../../step/file.js';
import type { InstanceWriter } from '../../step/instance-writer.js';
import { list, OMITTED, real, reference, set, text, typed } from '../../step/write-values.js';
import { itemsFor, reachedFrom } from './elements.js';
import { OWN_UNITS } from './limits.js';
import type { Protocol } from './protocol.js';
import type { Site } from './site.js';

/** References to a `product_definition` and its `product_definition_shape`. */
interface Owner {
  readonly product: string;
  readonly shape: string;
}

type Setting = Pick<Site, 'context' | 'units'> & { readonly owner: Owner };

/** Gives each result representation what the standard ties it to: a product, a context and a shape of that product. */
export class SiteWriter {
  /** The instances of the model that the written ones refer to. */
  readonly used = new Set<number>();
  private madeOwner: Owner | undefined;

  constructor(
    private readonly out: InstanceWriter,
    private readonly file: StepFile,
    private readonly own: Protocol & { readonly context: string; readonly modelName: string },
  ) {}

  /**
   * In a file that holds the whole model. Most exporters tie their geometry to its product only indirectly, and tying
   * it again makes receivers import it twice; a stand-in that wraps the same items is ignored by them.
   */
  inModel(name: string, representation: RepresentationInfo): Site {
    const { file } = this;
    const setting = this.settingOf(representation);
    const items = representation.items.filter((id) => file.has(id));
    const isShape = file.typesOf(representation.id).some((type) => type.includes('shape_representation'));
    const servesItself = representation.definesProduct && isShape && representation.context !== undefined;
    const shape = servesItself ? reference(representation.id) : this.writeStandIn(items.map(reference), setting);
    let reached: Set<number> | undefined;
    return this.site(name, shape, setting, (id) => (reached ??= reachedFrom(file, items)).has(id));
  }

  /** In a file that holds only the reported elements, and those that they are located on. */
  ofElements(
    name: string,
    representation: RepresentationInfo,
    reported: readonly number[],
    located: readonly number[],
  ): Site {
    const { file } = this;
    const setting = this.settingOf(representation);
    const elements = reported.flatMap((id) => itemsFor(file, id));
    const reached = reachedFrom(file, elements);
    const others = located.filter((id) => !reached.has(id)).flatMap((id) => itemsFor(file, id));
    const items = [...elements, ...others].map((id) => this.use(id));
    const shape = this.writeShape('reported elements', items.length > 0 ? items : [this.writePlacement()], setting);
    return this.site(name, shape, setting, () => true);
  }

  /** For what is said of a file and not of any shape in it. */
  withoutShape(name: string): Site {
    const setting = { owner: this.firstOwner() ?? this.makeOwner(), context: this.own.context, units: OWN_UNITS };
    return this.site(name, this.writeStandIn([], setting), setting, () => false);
  }

  private site(name: string, shape: string, { owner, context, units }: Setting, reaches: Site['reaches']): Site {
    return { name, file: this.file, shape, product: owner.product, context, units, reaches };
  }

  private use(id: number): string {
    this.used.add(id);
    return reference(id);
  }

  private settingOf({ productDefinition, productDefinitionShape, context, units }: RepresentationInfo): Setting {
    const owner =
      productDefinition === undefined || productDefinitionShape === undefined
        ? this.makeOwner()
        : { product: this.use(productDefinition), shape: this.use(productDefinitionShape) };
    if (context === undefined || !this.file.has(context)) return { owner, context: this.own.context, units: OWN_UNITS };
    const degrees = units.angle / (Math.PI / 180);
    return { owner, context: this.use(context), units: { millimetres: units.length, degrees } };
  }

  private firstOwner(): Owner | undefined {
    const { file } = this;
    const products = new Set(file.idsOfType('product_definition', 'product_definition_with_associated_documents'));
    for (const shape of file.idsOfType('product_definition_shape')) {
      const product = file.referencesOf(shape).find((id) => products.has(id));
      if (product !== undefined) return { product: this.use(product), shape: this.use(shape) };
    }
    return undefined;
  }

  private makeOwner(): Owner {
    if (this.madeOwner) return this.madeOwner;
    const { out, own } = this;
    const name = text(own.modelName);
    const part = out.add('product', name, name, OMITTED, list([own.productContext]));
    out.add('product_related_product_category', text('part'), OMITTED, list([part]));
    const formation = out.add('product_definition_formation', text(''), OMITTED, part);
    const stage = out.add(
      'product_definition_context',
      text('part definition'),
      own.applicationContext,
      text('design'),
    );
    const product = out.add('product_definition', text(''), OMITTED, formation, stage);
    this.madeOwner = { product, shape: out.add('product_definition_shape', text(''), OMITTED, product) };
    return this.madeOwner;
  }

  private writePlacement(): string {
    const origin = this.out.add('cartesian_point', text(''), list([0, 0, 0].map(real)));
    return this.out.add('axis2_placement_3d', text(''), origin, OMITTED, OMITTED);
  }

  private writeStandIn(items: readonly string[], setting: Setting): string {
    const members = typed('set_representation_item', set(items.length > 0 ? items : [this.writePlacement()]));
    const wrapper = this.out.add('compound_representation_item', text(''), members);
    return this.writeShape('inspected shape', [wrapper], setting);
  }

  private writeShape(name: string, items: readonly string[], { owner, context }: Setting): string {
    const shape = this.out.add('shape_representation', text(name), set(items), context);
    this.out.add('shape_definition_representation', owner.shape, shape);
    return shape;
  }
}
