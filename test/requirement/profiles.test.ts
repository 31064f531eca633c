import { expect, test } from 'vitest';
import { CRITERIA } from '../../src/criteria/catalogue.js';
import { lineageOf } from '../../src/criteria/classes.js';
import { BUILT_IN_PROFILES } from '../../src/requirement/profiles.js';
import { resolveRequirement } from '../../src/requirement/resolve.js';

const PROFILES = ['integrity', 'exchange', 'design', 'analysis', 'manufacturing', 'archive', 'full'];
const ERRONEOUS = CRITERIA.filter(({ parent }) => lineageOf(parent).includes('erroneous_data')).map(({ name }) => name);

const entriesFor = (profile, name) => resolveRequirement(profile).criteria.filter((entry) => entry.criterion === name);

test('the built-in profiles are these', () => expect([...BUILT_IN_PROFILES.keys()]).toEqual(PROFILES));

test.each(PROFILES)('%s fails erroneous data, and resolves to itself', (profile) => {
  for (const name of ERRONEOUS) expect(entriesFor(profile, name)[0].severity).toBe('error');
  expect(entriesFor(profile, 'wrongly_oriented_void')[0].accept_inward_void_shells).toBe(true);
  const resolved = resolveRequirement(profile);
  expect(resolveRequirement(JSON.parse(JSON.stringify(resolved)))).toEqual(resolved);
});

test.each([
  ['g1_discontinuous_curve', 'threshold', [2, undefined, undefined, 3]],
  ['short_length_curve_segment', 'threshold', [0.01, 0.01, 0.005, 0.005]],
  ['narrow_surface_patch', 'width_tolerance', [0.01, undefined, 0.005, 0.005]],
  ['gap_between_edge_and_base_surface', 'threshold', [0.01, 0.01, 0.01, 0.01]],
  ['partly_overlapping_faces', 'interference_tolerance', [undefined, undefined, 0.01, 0.01]],
  ['non_manifold_at_edge', 'severity', ['error', undefined, 'error', 'error']],
])('%s follows the published table', (name, key, row) => {
  const columns = ['design', 'analysis', 'manufacturing', 'exchange'];
  expect(columns.map((profile) => entriesFor(profile, name)[0]?.[key])).toEqual(row);
});

test('archive makes errors of what exchange only warns of, and warns of inward voids', () => {
  for (const name of ['representation_conformance', 'validation_properties']) {
    expect(entriesFor('exchange', name)).toMatchObject([{ severity: 'warning' }]);
    expect(entriesFor('archive', name)).toMatchObject([{ severity: 'error' }]);
  }
  expect(entriesFor('archive', 'wrongly_oriented_void')).toMatchObject([
    { severity: 'error', accept_inward_void_shells: true },
    { severity: 'warning', accept_inward_void_shells: false },
  ]);
});

test('full has all 88 criteria, and fails only erroneous data', () => {
  const { criteria } = resolveRequirement('FULL');
  expect(new Set(criteria.map(({ criterion }) => criterion)).size).toBe(88);
  expect(criteria.filter(({ severity }) => severity === 'error').map(({ criterion }) => criterion)).toEqual(ERRONEOUS);
});
