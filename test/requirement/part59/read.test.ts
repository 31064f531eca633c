import { describe, expect, test } from 'vitest';
import { parseRequirement } from '../../../src/requirement/parse.js';

/** The context is in inches and radians. The body begins on line 20, and its criteria are #100 unless `items` says more. */
function file(body, { items = '#100', representation = 'SHAPE_DATA_QUALITY_CRITERIA_REPRESENTATION', more = '' } = {}) {
  return `ISO-10303-21;
HEADER;FILE_SCHEMA(('ANY'));ENDSEC;
DATA;
#1=${representation}('D\\X2\\00FC\\X0\\se',(${items}),#2${more});
#2=(GEOMETRIC_REPRESENTATION_CONTEXT(3) GLOBAL_UNIT_ASSIGNED_CONTEXT((#12,#13)) REPRESENTATION_CONTEXT('',''));
#3=TYPE_QUALIFIER('maximum');
#4=SHAPE_DATA_QUALITY_ASSESSMENT_BY_LOGICAL_TEST('');
#10=(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.));
#11=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#10);
#12=(CONVERSION_BASED_UNIT('INCH',#11) LENGTH_UNIT() NAMED_UNIT(*));
#13=(NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.));
#14=PLANE_ANGLE_MEASURE_WITH_UNIT(PLANE_ANGLE_MEASURE(0.0174532925),#13);
#15=(CONVERSION_BASED_UNIT('DEGREE',#14) NAMED_UNIT(*) PLANE_ANGLE_UNIT());
#16=(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MICRO.,.METRE.));
#17=DERIVED_UNIT_ELEMENT(#12,2.);#18=AREA_UNIT((#17));
#19=DERIVED_UNIT_ELEMENT(#12,3.);#20=DERIVED_UNIT((#19));
#21=RATIO_UNIT(#22);#22=DIMENSIONAL_EXPONENTS(0.,0.,0.,0.,0.,0.,0.);
#23=CONTEXT_DEPENDENT_UNIT(#22,'cubit');
#24=(CONVERSION_BASED_UNIT('X',#25) LENGTH_UNIT() NAMED_UNIT(*));#25=MEASURE_WITH_UNIT(LENGTH_MEASURE(2.),#24);
${body}
ENDSEC;
END-ISO-10303-21;`;
}

const limit = (id, side, value, unit) => `#${id}=SHAPE_DATA_QUALITY_${side}_VALUE_LIMIT('',${value},${unit},(#3));`;
const numerical = (id, threshold) => `#${id}=SHAPE_DATA_QUALITY_ASSESSMENT_BY_NUMERICAL_TEST('',#${threshold});`;
const criterion = (type, ...threshold) => `#100=${type}('',#101);${numerical(101, 102)}${limit(102, ...threshold)}`;
const EDGE = criterion('SHORT_LENGTH_EDGE', 'UPPER', 'LENGTH_MEASURE(0.01)', '#10');
const range = (ends) =>
  `#100=NEARLY_DEGENERATE_SURFACE_PATCH('',#101);${numerical(101, 102)}
   #102=SHAPE_DATA_QUALITY_VALUE_RANGE('',SET_REPRESENTATION_ITEM((#103,#104)));${ends}`;
const entryOf = (body) => parseRequirement(file(body)).criteria[0];

describe('thresholds', () => {
  test.each([
    ['SHORT_LENGTH_EDGE', 'UPPER', 'LENGTH_MEASURE(0.0004)', '#12', 0.01016],
    ['GAP_BETWEEN_VERTEX_AND_EDGE', 'LOWER', 'POSITIVE_LENGTH_MEASURE(20.)', '#16', 0.02],
    ['G1_DISCONTINUOUS_CURVE', 'LOWER', 'PLANE_ANGLE_MEASURE(3.)', '#15', 3],
    ['G1_DISCONTINUOUS_CURVE', 'LOWER', `PLANE_ANGLE_MEASURE(${Math.PI / 4})`, '#13', 45],
    ['SMALL_AREA_FACE', 'UPPER', 'AREA_MEASURE(1.)', '#18', 645.16],
    ['SMALL_VOLUME_SOLID', 'UPPER', 'VOLUME_MEASURE(1.)', '#20', 16387.064],
    ['EXCESSIVELY_HIGH_DEGREE_CURVE', 'LOWER', 'COUNT_MEASURE(12)', '#23', 12],
    ['INDISTINCT_CURVE_KNOTS', 'UPPER', 'PARAMETER_VALUE(1.E-6)', '#12', 1e-6],
    ['EXTREME_PATCH_WIDTH_VARIATION', 'LOWER', 'RATIO_MEASURE(50.)', '#21', 50],
  ])('%s %s %s', (type, side, value, unit, threshold) => {
    expect(entryOf(criterion(type, side, value, unit))).toEqual({ criterion: type.toLowerCase(), threshold });
  });

  test('complex instances are read in any order of their parts', () => {
    const body = `#100=(SHORT_LENGTH_EDGE() INAPT_DATA() SHAPE_DATA_QUALITY_CRITERION(#101) REPRESENTATION_ITEM('Severity:Warning'));
      ${numerical(101, 102)}#102=(SHAPE_DATA_QUALITY_UPPER_VALUE_LIMIT() MEASURE_WITH_UNIT(LENGTH_MEASURE(5.),#16)
      REPRESENTATION_ITEM('lower limit') QUALIFIED_REPRESENTATION_ITEM((#3)));`;
    expect(entryOf(body)).toEqual({ criterion: 'short_length_edge', severity: 'warning', threshold: 0.005 });
  });

  test('the ends of a range are told by name, and one without a unit takes that of the context', () => {
    const ends = `#103=VALUE_REPRESENTATION_ITEM('upper limit',LENGTH_MEASURE(0.01));
      #104=MEASURE_REPRESENTATION_ITEM('lower limit',LENGTH_MEASURE(1.),#16);`;
    expect(entryOf(range(ends)).threshold).toEqual({ min: 0.001, max: 0.254 });
  });

  test("a criterion's own lengths and angles are in the units of the context, and its ratios are not", () => {
    expect(entryOf(`#100=INCONSISTENT_CURVE_TRANSITION_CODE('',#4,${Math.PI / 18},0.1,0.001,100.);`)).toEqual({
      criterion: 'inconsistent_curve_transition_code',
      angle_tolerance: 10,
      curvature_ratio_tolerance: 0.1,
      distance_tolerance: 0.0254,
      flat_curvature_radius_tolerance: 2540,
    });
  });

  test('a second threshold, and a setting in the name', () => {
    const body = `#100=MULTIPLY_DEFINED_PLACEMENTS('include_defining_geometry',#101,#103);${numerical(101, 102)}${numerical(103, 104)}
      ${limit(102, 'UPPER', 'LENGTH_MEASURE(1.)', '#16')}${limit(104, 'UPPER', 'PLANE_ANGLE_MEASURE(0.5)', '#15')}`;
    expect(entryOf(body)).toMatchObject({ threshold: 0.001, threshold_2: 0.5, include_defining_geometry: true });
  });

  test('the 2008 text has no distance_tolerance for edge directions', () => {
    const entry = entryOf("#100=INCONSISTENT_EDGE_AND_CURVE_DIRECTIONS('',#4);");
    expect(entry).toEqual({ criterion: 'inconsistent_edge_and_curve_directions' });
  });

  test('validation properties have their percentage as a ratio', () => {
    const body = `#100=DATA_QUALITY_CRITERION('validation_properties');${numerical(101, 102)}
      ${limit(102, 'LOWER', 'RATIO_MEASURE(0.07)', '#21')}#103=DATA_QUALITY_CRITERION_ASSESSMENT_ASSOCIATION(#100,#101);`;
    expect(entryOf(body)).toEqual({ criterion: 'validation_properties', threshold: 7 });
  });
});

test('general accuracy takes the smallest of a kind, and specific accuracy goes to its criterion', () => {
  const accuracy = (id, value, unit) =>
    `#${id}=SHAPE_MEASUREMENT_ACCURACY('',#${id + 1});${limit(id + 1, 'UPPER', value, unit)}`;
  const body = `${EDGE}${accuracy(200, 'LENGTH_MEASURE(0.01)', '#10')}${accuracy(202, 'LENGTH_MEASURE(1.)', '#16')}
    ${accuracy(204, 'PLANE_ANGLE_MEASURE(0.1)', '#15')}${accuracy(206, 'LENGTH_MEASURE(1.E-6)', '#10')}
    #208=SHAPE_DATA_QUALITY_CRITERION_AND_ACCURACY_ASSOCIATION(#206,#100);`;
  const representation = 'SHAPE_CRITERIA_REPRESENTATION_WITH_ACCURACY';
  expect(parseRequirement(file(body, { representation, items: '#100,#102', more: ',(#200,#202,#204)' }))).toEqual({
    name: 'Düse',
    accuracy: { length: 0.001, angle: 0.1 },
    criteria: [{ criterion: 'short_length_edge', threshold: 0.01, accuracy: { length: 1e-6 } }],
  });
});

test('criteria come in the order of the items of every representation, identical ones once', () => {
  const body = `${EDGE}#110=FREE_EDGE('',#4);#111=OPEN_EDGE_LOOP('',#4);#112=FREE_EDGE('again',#4);
    #120=DATA_QUALITY_CRITERIA_REPRESENTATION('second',(#112,#111),#2);`;
  const { name, criteria } = parseRequirement(file(body, { items: '#110,#100' }));
  expect(name).toBe('Düse');
  expect(criteria.map((entry) => entry.criterion)).toEqual(['free_edge', 'short_length_edge', 'open_edge_loop']);
});

describe('requests', () => {
  const summary = (type, id = 200) => `#${id}=SUMMARY_REPORT_REQUEST('',#100,.${type}.);`;
  const numbered = (third, number, id = 201) =>
    `#${id}=DETAILED_REPORT_REQUEST_WITH_NUMBER_OF_DATA('',#100,${third},.DETECTED_ORDER.,${number});`;
  const defective = "#202=DETAILED_REPORT_REQUEST('',#100,.INFERIOR_QUALITY_ELEMENT.,.EXTREMITY_ORDER.);";
  const counts = (type, representative_value = false) => ({ summary: { type, representative_value } });
  const thirty = { detailed: { elements: 'measured', order: 'detected', number_of_data: 30 } };
  const foldedThirty = { detail: 'detailed', max_defects: 30, order: 'detected' };
  const foldedAll = { detail: 'detailed', max_defects: 'all', order: 'extremity' };

  test.each([
    ['', undefined, undefined],
    [summary('CONCLUSION_ONLY'), counts('conclusion_only'), { detail: 'summary' }],
    [summary('UNSPECIFIED'), counts('full_statistics'), { detail: 'summary' }],
    [
      "#200=SHAPE_SUMMARY_REQUEST_WITH_REPRESENTATIVE_VALUE('',#100,.NUMBER_OF_QUALITY_DEFECTS.);",
      counts('number_of_quality_defects', true),
      { detail: 'summary' },
    ],
    [
      summary('NUMBER_OF_QUALITY_DEFECTS') + summary('NUMBER_OF_INSPECTIONS_AND_CONCLUSION', 210),
      counts('full_statistics'),
      { detail: 'summary' },
    ],
    [numbered('*', 30), thirty, foldedThirty],
    [numbered('.MEASURED_ELEMENT.', 30) + numbered('*', 10, 211), thirty, foldedThirty],
    [defective, { detailed: { elements: 'defective', order: 'extremity' } }, foldedAll],
    [defective + numbered('*', 30), { detailed: { elements: 'measured', order: 'extremity' } }, foldedAll],
  ])('case %#', (written, requests, report) => {
    const requirement = parseRequirement(file(EDGE + written));
    expect(requirement.criteria[0].requests).toEqual(requests);
    expect(requirement.report).toEqual(report);
  });
});

describe('what would weaken a gate is refused, with the instance and its line', () => {
  const edge = (...threshold) => criterion('SHORT_LENGTH_EDGE', ...threshold);
  test.each([
    ["#100=OPEN_EDGE_LOP('',#4);", /^line 20: #100 .*Did you mean "open_edge_loop"/],
    ["#100=ERRONEOUS_TOPOLOGY('',#4);", /^line 20: #100 is an abstract class/],
    ["#100=EXCESSIVE_USE_OF_LAYERS('');", /^line 20: #100 .*outside document/],
    ["#100=DATA_QUALITY_CRITERION('looks nice');", /^line 20: #100 .*"looks nice"/],
    ["#100=DATA_QUALITY_CRITERION('validation_properties');", /^line 20: #100 needs one/],
    [`${EDGE}\n#110=FREE_EDGE('',#4);`, /^line 21: #110 .*no criteria representation/],
    ['', /^line 4: #1 refers to #100 .*not in the file/],
    ["#100=SHORT_LENGTH_EDGE('',#4);", /^line 7: #4 is no numerical test/],
    [criterion('FREE_EDGE', 'UPPER', 'LENGTH_MEASURE(1.)', '#10'), /#101 is no logical test/],
    [edge('LOWER', 'LENGTH_MEASURE(1.)', '#10'), /#102 is no SHAPE_DATA_QUALITY_UPPER_VALUE_LIMIT/],
    [edge('UPPER', 'AREA_MEASURE(1.)', '#18'), /#102 .*LENGTH_MEASURE is needed/],
    [edge('UPPER', '1.', '#10'), /#102 has no typed value/],
    [edge('UPPER', 'LENGTH_MEASURE(1.)', '#15'), /#102 .*no unit of length/],
    [edge('UPPER', 'LENGTH_MEASURE(1.)', '$'), /#102 has no reference to its unit/],
    [edge('UPPER', 'LENGTH_MEASURE(1.)', '#23'), /^line 18: #23 is not a unit whose size is known/],
    [edge('UPPER', 'LENGTH_MEASURE(1.)', '#24'), /#24 .*defined by itself/],
    [edge('UPPER', 'LENGTH_MEASURE(-1.)', '#10'), /#100 .*expected 0 or more/],
    [edge('UPPER', 'LENGTH_MEASURE(0,01)', '#10'), /#102 has no number/],
    [
      range("#103=VALUE_REPRESENTATION_ITEM('from',1.);#104=VALUE_REPRESENTATION_ITEM('to',2.);"),
      /#102 needs two ends/,
    ],
    ["#100=ENTIRELY_NARROW_FACE('',#4);", /#100 has no number as its width_tolerance/],
    ["#100=FREE_EDGE('',#4,0.01);", /#100 has more parameters/],
    ["#100=FREE_EDGE('',#4,);", /^line 20: #100 is malformed/],
    [`${EDGE}#200=SUMMARY_REPORT_REQUEST('',#100,.EVERYTHING.);`, /#200 has an unknown summary type/],
    [`${EDGE}\n${limit(102, 'UPPER', 'LENGTH_MEASURE(5.)', '#10')}`, /^line 21: .*#102 is defined twice/],
  ])('case %#', (body, message) => expect(() => parseRequirement(file(body))).toThrow(message));

  test('a context without the unit that an attribute needs', () => {
    const text = file("#100=ENTIRELY_NARROW_FACE('',#4,0.01);").replace('(#12,#13)', '(#13)');
    expect(() => parseRequirement(text)).toThrow(/#100 .*context #2 needs one LENGTH_UNIT/);
  });

  test('a file without criteria, and one that is cut short', () => {
    expect(() => parseRequirement(file('', { items: '' }))).toThrow('holds no criteria');
    expect(() => parseRequirement(file(EDGE).slice(0, -40))).toThrow('cut short');
  });
});
