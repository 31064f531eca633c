import { describe, expect, test } from 'vitest';
import { CRITERIA, findCriterion } from '../../src/criteria/catalogue.js';
import { InputError } from '../../src/errors.js';
import { resolveRequirement } from '../../src/requirement/resolve.js';

const entries = (...criteria) => resolveRequirement({ criteria }).criteria;
const names = (list) => list.map(({ criterion }) => criterion);
const only = (list, name) => list.filter(({ criterion }) => criterion === name);

describe('names', () => {
  test.each(['short_length_edge', 'SHORT_LENGTH_EDGE', ' Short length edge ', 'G-ED-TI', 'g-ed-ti', 'G–ED–TI'])(
    '%j is short_length_edge',
    (criterion) => expect(names(entries({ criterion }))).toEqual(['short_length_edge']),
  );

  test('a bare name is an entry', () => {
    expect(entries('open_edge_loop')).toEqual([{ criterion: 'open_edge_loop', severity: 'error' }]);
  });

  test('a code may stand for two criteria', () => {
    expect(names(entries('G-CU-TI')).sort()).toEqual(['short_length_curve', 'short_length_curve_segment']);
  });

  test('the root class is the 86 criteria of the standard, and its two branches share them out', () => {
    expect(entries('shape_data_quality_criterion')).toHaveLength(86);
    expect(entries('erroneous_data').length + entries('inapt_data').length).toBe(86);
    expect(names(entries('geometric_gap_in_topology')).filter((name) => name.startsWith('gap_between'))).toHaveLength(
      6,
    );
  });
});

describe('settings', () => {
  test.each([
    ['short_length_edge', '0.0004 in', 0.01016],
    ['short_length_edge', '20µm', 0.02],
    ['short_length_edge', '1E-5 M', 0.01],
    ['short_length_edge', ' .5\u00a0mm ', 0.5],
    ['short_length_edge', '0.02', 0.02],
    ['small_area_face', '1 in²', 645.16],
    ['small_area_face', '2 cm^2', 200],
    ['small_volume_solid', '0.002 cm3', 2],
    ['g1_discontinuous_curve', '3°', 3],
    ['g1_discontinuous_curve', `${Math.PI / 2} rad`, 90],
    ['validation_properties', '2 %', 2],
  ])('%s at %j', (criterion, threshold, expected) => {
    expect(entries({ criterion, threshold })[0].threshold).toBe(expected);
  });

  test('a range and a second threshold take units too', () => {
    const [range, pair] = entries(
      { criterion: 'nearly_degenerate_surface_patch', threshold: { min: '1 um', max: 0.1 } },
      {
        criterion: 'g2_discontinuous_curve',
        threshold: 2,
        threshold_2: '10%',
        flat_curvature_radius_tolerance: '10 m',
      },
    );
    expect(range.threshold).toEqual({ min: 0.001, max: 0.1 });
    expect(pair).toMatchObject({ threshold: 2, threshold_2: 0.1, flat_curvature_radius_tolerance: 10000 });
  });

  test('whatever is left out takes the default of the description', () => {
    for (const { name, threshold, threshold2, attributes = {}, options = {} } of CRITERIA) {
      const [entry] = entries(name);
      expect([entry.threshold, entry.threshold_2]).toEqual([threshold?.default, threshold2?.default]);
      for (const [key, attribute] of Object.entries(attributes)) expect(entry[key]).toBe(attribute.default);
      for (const key of Object.keys(options)) expect(entry[key]).toBe(false);
    }
  });

  test("an entry's accuracy is kept by kind, however it is given", () => {
    expect(entries({ criterion: 'small_area_face', accuracy: 1e-5 })[0].accuracy).toEqual({ area: 1e-5 });
    expect(entries({ criterion: 'G-ED-TI', accuracy: { length: '1 um' } })[0].accuracy).toEqual({ length: 0.001 });
  });

  test('a setting on a class goes to the criteria that have it', () => {
    const list = entries({ criterion: 'erroneous_data', accept_inward_void_shells: true });
    expect(only(list, 'wrongly_oriented_void')[0].accept_inward_void_shells).toBe(true);
    expect(only(list, 'open_edge_loop')).toEqual([{ criterion: 'open_edge_loop', severity: 'error' }]);
  });

  test('a value with a unit goes only to the criteria that measure such a quantity', () => {
    const list = entries({ criterion: 'G-FA-EM', threshold: '0.123 mm' });
    expect(only(list, 'multiply_defined_faces')[0].threshold).toBe(0.123);
    const area = findCriterion('partly_overlapping_faces').threshold.default;
    expect(only(list, 'partly_overlapping_faces')[0].threshold).toBe(area);
  });
});

describe('one criterion in several entries', () => {
  test('stands twice with different settings, and once with the same', () => {
    const warn = { criterion: 'short_length_edge', threshold: 0.02, severity: 'warning' };
    const fail = { criterion: 'G-ED-TI', threshold: 0.005 };
    expect(entries(warn, fail, warn).map(({ threshold }) => threshold)).toEqual([0.02, 0.005]);
  });

  test('its own name makes an exception to a class, in either order', () => {
    const own = { criterion: 'open_edge_loop', severity: 'warning' };
    expect(only(entries('erroneous_data', own), 'open_edge_loop')).toEqual([own]);
    expect(only(entries(own, 'erroneous_data'), 'open_edge_loop')).toEqual([own]);
    expect(names(entries('G-CU-TI', { criterion: 'short_length_curve', severity: 'off' }))).toEqual([
      'short_length_curve_segment',
    ]);
    expect(names(entries({ criterion: 'erroneous_data', severity: 'off' }, own))).toEqual(['open_edge_loop']);
  });
});

describe('extends', () => {
  const stored = {
    house: {
      accuracy: { length: 1e-4, angle: 0.01 },
      report: { max_defects: 5 },
      criteria: [
        { criterion: 'short_length_edge', threshold: 0.02, severity: 'warning' },
        { criterion: 'short_length_edge', threshold: 0.005 },
        'open_edge_loop',
        'open_closed_shell',
      ],
    },
    hen: { extends: 'egg' },
    egg: { extends: 'hen' },
  };
  const resolve = (requirement) => resolveRequirement(requirement, (name) => stored[name]);

  test('an entry replaces all those of the profile in place, "off" removes, and the rest is inherited', () => {
    const criteria = ['free_edge', { criterion: 'G-ED-TI', threshold: 1 }, { criterion: 'G-LO-IT', severity: 'OFF' }];
    expect(resolve({ extends: 'house', accuracy: { length: 1e-6 }, report: { order: 'detected' }, criteria })).toEqual({
      format: 1,
      accuracy: { length: 1e-6, angle: 0.01 },
      report: { detail: 'detailed', max_defects: 5, order: 'detected' },
      criteria: [
        { criterion: 'short_length_edge', severity: 'error', threshold: 1 },
        { criterion: 'open_closed_shell', severity: 'error' },
        { criterion: 'free_edge', severity: 'error' },
      ],
    });
  });

  test('a profile has the name that it is stored under', () => expect(resolve('house').name).toBe('house'));

  test('a circle is refused', () => expect(() => resolve('hen')).toThrow('"hen" extends "egg" extends "hen"'));
});

describe('refusals name the place and the remedy', () => {
  const edge = (settings) => ({ criteria: [{ criterion: 'short_length_edge', ...settings }] });
  const one = (criterion, settings) => ({ criteria: [{ criterion, ...settings }] });
  test.each([
    [{ critera: [] }, /^critera: unknown key.*Did you mean "criteria"/],
    [edge({ treshold: 1 }), /^criteria\[0\]\.treshold: .*Did you mean "threshold"/],
    [one('short_lenght_edge'), /^criteria\[0\]\.criterion: .*Did you mean "short_length_edge"/],
    [one('G-ED-TY'), /Did you mean "G-ED-TI"/],
    [one('g-cu-wv'), /G-CU-WV has no counterpart/],
    [one('constructor'), /unknown criterion/],
    [{ criteria: [{ threshold: 1 }] }, /no key "criterion"/],
    [edge({ severity: 'warnign' }), /Did you mean "warning"/],
    [edge({ severity: null }), /severity: expected one of/],
    [edge({ threshold: '1 inchs' }), /Did you mean "inch/],
    [edge({ threshold: '3 deg' }), /"deg" is not a unit of length/],
    [edge({ threshold: '0,01 mm' }), /decimal point/],
    [edge({ threshold: '1 000' }), /expected a number in mm/],
    [edge({ threshold: '' }), /expected a number in mm/],
    [edge({ threshold: null }), /expected a number in mm/],
    [edge({ threshold: NaN }), /expected a number in mm/],
    [edge({ threshold: -0.01 }), /expected 0 or more/],
    [edge({ threshold: { min: 0, max: 1 } }), /expected a number in mm/],
    [edge({ accuracy: 0 }), /above 0/],
    [edge({ requests: { detailed: { number_of_data: 3 } } }), /only with "elements": "measured"/],
    [one('open_edge_loop', { threshold: 1 }), /logical test/],
    [one('G-FA-NA', { threshold: 1 }), /width_tolerance/],
    [one('erroneous_data', { accept_inward_void_shells: 'false' }), /true or false/],
    [one('g1_discontinuous_curve', { threshold: 300 }), /at most 180/],
    [one('over_used_vertex', { threshold: 2.5 }), /whole number/],
    [one('nearly_degenerate_surface_patch', { threshold: 0.1 }), /expected a range/],
    [one('nearly_degenerate_surface_patch', { threshold: { min: 2, max: 1 } }), /range is empty/],
    [{ criteria: ['free_edge', { criterion: 'free_edge', severity: 'off' }] }, /^criteria\[1\]: .*switched off/],
    [{ criteria: [] }, /every model would pass/],
    [{ name: 'nothing' }, /needs "criteria", "extends"/],
    [{ extends: 'exchnage' }, /^extends: .*Did you mean "exchange"/],
    [{ extends: 'full', format: 2 }, /^format:/],
    [{ extends: 'full', report: { max_defects: -1 } }, /^report\.max_defects:/],
    [{ extends: 'full', accuracy: { lenght: 1 } }, /Did you mean "length"/],
    [{ criteria: Array(1001).fill('free_edge') }, /more than 1000/],
    [['free_edge'], /expected a requirement/],
  ])('case %#', (requirement, message) => {
    expect(() => resolveRequirement(requirement)).toThrow(InputError);
    expect(() => resolveRequirement(requirement)).toThrow(message);
  });
});
