import { Undecidable } from '../../errors.js';
import { boxDiagonal } from '../../geometry/box.js';
import { COINCIDENCE } from '../../geometry/tolerances.js';
import { distance, type Vec3 } from '../../geometry/vector.js';
import { type MassKind, massOf } from '../../measure/shape/masses.js';
import { tightBox } from '../../measure/shape/tight-box.js';
import type { PlacedShape } from '../../model/part.js';
import type { CentroidName, MeasureName } from '../../model/stated-value.js';
import { numericCriterion } from '../criterion.js';
import type { Measurement, Settings } from '../measurement.js';

type Shapes = readonly PlacedShape[];

/** What each centroid is taken of: the first of these kinds that the shape has. */
const CENTROID_KINDS: Readonly<Record<CentroidName, readonly MassKind[]>> = {
  centroid: ['solids', 'sheets', 'curves', 'points'],
  'sheet centroid': ['sheets'],
  'curve centroid': ['curves'],
  'point centroid': ['points'],
};

/** The recommended meaning of a property, then those that exporters also give it. Each is measured only if needed. */
function* readingsOf(property: MeasureName, shapes: Shapes): Generator<number> {
  const amount = (kind: MassKind): number => massOf(shapes, kind).amount;
  if (property === 'volume' || property === 'sheet area') {
    yield amount(property === 'volume' ? 'solids' : 'sheets');
    return;
  }
  const skins: MassKind[] = property === 'area' ? ['skin', 'outer skin'] : ['outer skin', 'skin'];
  if (amount(skins[0]) > 0) for (const skin of skins) yield amount(skin);
  yield amount(skins[0]) + amount('sheets');
}

function compareAmount(property: MeasureName, stated: number, shapes: Shapes, { threshold }: Settings): Measurement {
  let recommended: Measurement | undefined;
  for (const measured of readingsOf(property, shapes)) {
    const value = measured === stated ? 0 : (100 * Math.abs(measured - stated)) / Math.abs(stated || measured);
    const measurement = { value, details: { property, stated, measured } };
    if (value < threshold) return measurement;
    recommended ??= measurement;
  }
  return recommended ?? {};
}

function compareCentroid(
  property: CentroidName,
  stated: Vec3,
  shapes: Shapes,
  { screen }: Settings,
): Measurement | undefined {
  const kind = CENTROID_KINDS[property].find((candidate) => massOf(shapes, candidate).amount > 0);
  if (!kind) throw new Undecidable(`the shape has nothing to take a ${property} of`);
  const { amount, centroid: measured } = massOf(shapes, kind);
  const offset = distance(measured, stated);
  // Of all boxes of one volume the cube has the shortest diagonal. Bodies may overlap, so take the mean of theirs.
  const leastDiagonal = kind === 'solids' ? Math.cbrt(amount / massOf(shapes, 'bodies').amount) * Math.sqrt(3) : 0;
  if (100 * offset < screen * leastDiagonal) return undefined;
  const value = offset <= COINCIDENCE ? 0 : (100 * offset) / Math.max(boxDiagonal(tightBox(shapes, kind)), COINCIDENCE);
  return { value, details: { property, stated, measured } };
}

export const validationProperties = numericCriterion({
  name: 'validation_properties',
  codes: [],
  summary: 'A volume, area or centroid that the exporter states differs from that of the shape in the file.',
  remedy: 'Compare the file with the native model: a body or a face may have been lost or changed in the export.',
  measures:
    'Each geometric validation property of a part, a body, an assembly or a component: the deviation as a percentage ' +
    "of the stated value or, for a centroid, of the diagonal of the shape's tight, axis-aligned box.",
  decisions: [
    'Volume, area and centroid describe the solids, or the sheets of a shape without solids. Independent surfaces, curves and points have properties of their own.',
    'Exporters differ on whether an area includes voids and independent sheets. A stated area passes if it agrees with one of these readings.',
    'Where only one body of a part has properties, they also pass if they agree with the whole part, as Creo writes them.',
    'A centroid is that of the shape. An exporter that weights the parts of an assembly by density, as I-DEAS does, deviates from it.',
    'Where the stated value is 0, the deviation is a percentage of the measured one.',
    'Lengths, counts, boxes and the properties of tessellated geometry and annotation are not compared.',
  ],
  threshold: { limit: 'lower', quantity: 'percent', default: 1 },
  elements: (part) => part.statedProperties(),
  measure: (element, settings) => {
    const stated = element.value();
    const compare = (shapes: Shapes): Measurement | undefined =>
      'amount' in stated
        ? compareAmount(stated.property, stated.amount, shapes, settings)
        : compareCentroid(stated.property, stated.point, shapes, settings);
    const deviates = (measurement: Measurement | undefined): boolean =>
      Number(measurement?.value) >= settings.threshold;
    const asWritten = compare(element.shape());
    if (!deviates(asWritten) || !element.wholeShape) return asWritten;
    const asWhole = compare(element.wholeShape());
    return deviates(asWhole) ? asWritten : asWhole;
  },
});
