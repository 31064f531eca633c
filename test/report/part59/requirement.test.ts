import { expect, test } from 'vitest';
import { formatPart59Requirement } from '../../../src/report/part59/requirement.js';
import { parseRequirement } from '../../../src/requirement/parse.js';
import { BUILT_IN_PROFILES } from '../../../src/requirement/profiles.js';
import { resolveRequirement } from '../../../src/requirement/resolve.js';
import { readStepFile } from '../../../src/step/file.js';

const write = (requirement) => formatPart59Requirement(resolveRequirement(requirement));
const roundTrip = (requirement) => resolveRequirement(parseRequirement(write(requirement)));

test.each([...BUILT_IN_PROFILES.keys()])('the profile %s reads back with every setting', (name) => {
  const again = roundTrip(name);
  expect(again.name).toBe(name);
  expect(again.criteria.map((entry) => ({ ...entry, requests: undefined }))).toEqual(resolveRequirement(name).criteria);
});

test('accuracy, requests and an awkward name read back', () => {
  const requirement = {
    name: "Prüfung'); /* 部品 \\",
    accuracy: { length: 1e-7, angle: 0.01, area: 1e-4, volume: 0.001, ratio: 0.01 },
    criteria: [
      {
        criterion: 'short_length_edge',
        accuracy: { length: 1e-8 },
        requests: {
          summary: { type: 'conclusion_only', representative_value: true },
          detailed: { elements: 'measured', order: 'detected', number_of_data: 30 },
        },
      },
      { criterion: 'free_edge', requests: { summary: { type: 'number_of_quality_defects' } } },
    ],
  };
  const report = { detail: 'detailed', max_defects: 30, order: 'detected' };
  expect(roundTrip(requirement)).toEqual({ ...resolveRequirement(requirement), report });
});

test('the wishes of a JSON requirement become requests', () => {
  const criteria = ['free_edge'];
  const summary = { type: 'full_statistics', representative_value: true };
  expect(roundTrip({ criteria, report: { detail: 'summary' } }).criteria[0].requests).toEqual({ summary });
  expect(roundTrip({ criteria, report: { order: 'detected' } }).criteria[0].requests).toEqual({
    summary,
    detailed: { elements: 'defective', order: 'detected' },
  });
});

test('a limit has the forms of the standard: complex with a unit type, or simple for a count', () => {
  const written = write({
    criteria: [
      { criterion: 'g1_discontinuous_curve', threshold: 3 },
      { criterion: 'over_used_vertex', threshold: 12 },
    ],
  }).replace(/#\d+/g, '#');
  expect(written).toContain(
    '#=(MEASURE_REPRESENTATION_ITEM() MEASURE_WITH_UNIT(PLANE_ANGLE_MEASURE(3.),#) PLANE_ANGLE_MEASURE_WITH_UNIT() ' +
      "QUALIFIED_REPRESENTATION_ITEM((#)) REPRESENTATION_ITEM('lower limit') " +
      'SHAPE_DATA_QUALITY_LOWER_VALUE_LIMIT() SHAPE_DATA_QUALITY_VALUE_LIMIT());',
  );
  expect(written).toContain("#=SHAPE_DATA_QUALITY_LOWER_VALUE_LIMIT('lower limit',COUNT_MEASURE(12.),#,(#));");
  expect(written).toContain("TYPE_QUALIFIER('minimum')");
});

test('the representation lists every limit and range', () => {
  const file = readStepFile(Buffer.from(write({ extends: 'full', accuracy: { length: 1e-6 } })));
  const [representation] = file.idsOfType('shape_criteria_representation_with_accuracy');
  const limits = file.idsWhere((types) => types.some((type) => /value_(limit|range)$/.test(type)));
  expect(limits.length).toBeGreaterThan(50);
  expect(file.referencesOf(representation)).toEqual(expect.arrayContaining(limits));
});

test('an accuracy that the standard forbids for a criterion is left out', () => {
  const written = write({ criteria: [{ criterion: 'multiply_defined_vertices', accuracy: 1e-6 }] });
  expect(written).not.toContain('ACCURACY');
});

test('the checks outside the standard alone make a generic representation', () => {
  const written = write({
    criteria: ['representation_conformance', { criterion: 'validation_properties', threshold: 2 }],
  });
  expect(written).toContain('=DATA_QUALITY_CRITERIA_REPRESENTATION(');
  expect(written).toContain("=DATA_QUALITY_CRITERION('validation_properties')");
  expect(written).toContain('RATIO_MEASURE(0.02)');
});

// A reader and a writer that agree on a wrong order would still read each other's files.
const TRANSITION = 'angle_tolerance curvature_ratio_tolerance distance_tolerance flat_curvature_radius_tolerance';
test.each([
  ['inconsistent_curve_transition_code', TRANSITION],
  ['inconsistent_surface_transition_code', TRANSITION],
  ['self_intersecting_curve', 'arc_length_separation_factor interference_tolerance'],
  ['self_intersecting_loop', 'arc_length_distance_factor interference_tolerance'],
  ['self_intersecting_surface', 'geodesic_separation_factor interference_tolerance'],
  ['self_intersecting_shell', 'geodesic_separation_factor interference_tolerance'],
  ['abrupt_change_of_surface_normal', 'small_vector_tolerance test_point_distance_tolerance'],
])("%s has its attributes in the standard's order", (criterion, order) => {
  const settings = order.split(' ').map((attribute, index) => [attribute, index + 1]);
  const written = write({ criteria: [{ criterion, ...Object.fromEntries(settings) }] }).replace(/#\d+/g, '#');
  expect(written).toContain(`=${criterion.toUpperCase()}('',#,${settings.map(([, value]) => `${value}.`).join(',')});`);
});
