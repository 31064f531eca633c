import type { RepresentationResult } from '../../inspection/outcome.js';
import type { Software } from '../../package-info.js';
import type { InstanceWriter } from '../../step/instance-writer.js';
import { list, OMITTED, set, text } from '../../step/write-values.js';
import { writeAccuracy, type WrittenAccuracy, type WrittenRequirement } from './criteria.js';
import { writeResult } from './result.js';
import type { Site } from './site.js';

/** The product's own promise is relative to the value, and Part 59 can only state a bound with a unit. */
const OWN_ACCURACY = {
  bound: 1e-6,
  description: 'or 1E-6 of the measured value if that is larger, unless the documentation of a criterion allows more',
};

/** Writes the result representations of one file, each with its ties to shape, product and software. */
export class ResultRepresentationWriter {
  private readonly linkedProducts = new Set<string>();
  private readonly accuracies: readonly WrittenAccuracy[];

  constructor(
    private readonly out: InstanceWriter,
    private readonly requirement: WrittenRequirement,
    private readonly software: Software,
  ) {
    const { accuracies, limits, hasShapeCriteria } = requirement;
    const needsOwn = hasShapeCriteria && !accuracies.some(({ quantity }) => quantity === 'length');
    const own = needsOwn
      ? [writeAccuracy({ out, limits }, 'length', OWN_ACCURACY.bound, OWN_ACCURACY.description)]
      : [];
    this.accuracies = [...own, ...accuracies];
  }

  /** Yields the text result by result. A `caveat` says why no result here is complete. */
  *write(site: Site, results: readonly RepresentationResult[], caveat?: string): Generator<string> {
    const { out, requirement, software } = this;
    const items = this.accuracies.map(({ limit }) => limit);
    for (const [index, criterion] of requirement.criteria.entries()) {
      writeResult({ out, site, items }, criterion, results[index], caveat);
      yield out.take();
    }

    const representation = this.writeRepresentation(site, items);
    const { definition } = requirement;
    const tie = out.add('data_quality_definition_representation_relationship', text(''), definition, representation);
    out.add('software_for_data_quality_check', text(''), text(software.name), text(software.version), tie);
    if (!this.linkedProducts.has(site.product)) {
      out.add('product_data_and_data_quality_relationship', text(''), site.product, definition);
      this.linkedProducts.add(site.product);
    }
    yield out.take();
  }

  private writeRepresentation(site: Site, items: readonly string[]): string {
    const { out, requirement } = this;
    const parameters = [text(site.name), set(items), site.context, requirement.representation];
    if (!requirement.hasShapeCriteria) return out.add('data_quality_inspection_result_representation', ...parameters);
    const applied = list(this.accuracies.map(({ instance }) => instance));
    const representation = out.add('shape_inspection_result_representation_with_accuracy', ...parameters, applied);
    out.add(
      'shape_data_quality_inspected_shape_and_result_relationship',
      text(''),
      OMITTED,
      site.shape,
      representation,
    );
    return representation;
  }
}
