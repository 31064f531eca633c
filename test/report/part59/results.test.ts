import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import yauzl from 'yauzl';
import { ZipFile } from 'yazl';
import { inspectModel } from '../../../src/inspection/inspect-model.js';
import { openModel } from '../../../src/model/open-model.js';
import { PRESCRIBED_LOCATIONS } from '../../../src/report/part59/prescribed-locations.js';
import { declaredRequirement } from '../../../src/requirement/declaration.js';
import { resolveRequirement } from '../../../src/requirement/resolve.js';
import { readResults, writeResults } from './result-reading.js';

const PRODUCT = `#1=APPLICATION_CONTEXT('automotive design');#3=PRODUCT_CONTEXT('',#1,'mechanical');
#4=PRODUCT('wire','wire; ENDSEC;',$,(#3));#5=PRODUCT_DEFINITION_FORMATION('',$,#4);
#6=PRODUCT_DEFINITION_CONTEXT('part definition',#1,'design');#7=PRODUCT_DEFINITION('',$,#5,#6);
#8=PRODUCT_DEFINITION_SHAPE('',$,#7);`;
const DIRECT = `${PRODUCT}#9=SHAPE_DEFINITION_REPRESENTATION(#8,#12);`;
const INDIRECT = `${PRODUCT}#9=SHAPE_DEFINITION_REPRESENTATION(#8,#10);#10=SHAPE_REPRESENTATION('',(#17),#15);
#11=SHAPE_REPRESENTATION_RELATIONSHIP('',$,#10,#12);#17=AXIS2_PLACEMENT_3D('',#20,$,$);`;

/** In metres and radians: #27 is 20 mm long with a right-angled kink, #31 is 3 mm long, and #33 is 1 mm long. */
const wire = ({ tie = DIRECT, curves = '#27,#31,#33', more = '', schema = 'AUTOMOTIVE_DESIGN' } = {}) => `ISO-10303-21;
HEADER;FILE_SCHEMA(('${schema}'));ENDSEC;
DATA;
${tie}
#12=GEOMETRICALLY_BOUNDED_WIREFRAME_SHAPE_REPRESENTATION('',(#28),#15);
#13=(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT($,.METRE.));#14=(NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.));
#15=(GEOMETRIC_REPRESENTATION_CONTEXT(3) GLOBAL_UNIT_ASSIGNED_CONTEXT((#13,#14)) REPRESENTATION_CONTEXT('',''));
#20=CARTESIAN_POINT('',(0.,0.,0.));#21=CARTESIAN_POINT('',(0.01,0.,0.));#22=CARTESIAN_POINT('',(0.01,0.01,0.));
#27=B_SPLINE_CURVE_WITH_KNOTS('',1,(#20,#21,#22),.UNSPECIFIED.,.F.,.F.,(2,1,2),(0.,1.,2.),.UNSPECIFIED.);
#30=CARTESIAN_POINT('',(0.,0.,0.003));#31=POLYLINE('',(#20,#30));
#32=CARTESIAN_POINT('',(0.,-0.001,0.));#33=POLYLINE('',(#20,#32));
#28=GEOMETRIC_CURVE_SET('',(${curves}));
${more}
ENDSEC;
END-ISO-10303-21;`;

const KINK = { criterion: 'g1_discontinuous_curve', threshold: 3 };
const short = (threshold, requests) => ({ criterion: 'short_length_curve', threshold, requests });
const close = (type, value) => ({ [type]: expect.closeTo(value, 9) });
const ITEM = 'shape_data_quality_inspection_instance_report_item';
const JUDGEMENT = 'data_quality_inspection_result_with_judgement';
const SHAPE_LINK = 'shape_data_quality_inspected_shape_and_result_relationship';

async function results(source, criteria, { format, ...rest } = {}) {
  return readResults((await writeResults(source, { criteria, ...rest }, format)).bytes);
}

describe('the model in the file', () => {
  test('is copied byte for byte, and a dangling reference stays dangling', async () => {
    const source = Buffer.from(wire({ more: "/* \xfc */ #40 = STYLED_ITEM('\x95\x94',(#900),#27);" }), 'latin1');
    const { bytes } = await writeResults(source, { criteria: [KINK] });
    expect(bytes.includes(source.subarray(source.indexOf('#1='), source.lastIndexOf('ENDSEC;')))).toBe(true);
    const written = readResults(bytes);
    expect(written.dangling()).toEqual([900]);
    expect(written.file.header.schema).toBe('AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF');
    expect(written.all('data_quality_definition')[0][0]).toContain(createHash('sha256').update(source).digest('hex'));
  });

  test('keeps its own edition of AP242, and all of its data sections', async () => {
    const schema = 'AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF { 1 0 10303 442 3 1 4 }';
    const { bytes } = await writeResults(wire({ schema }).replace('#20=', 'ENDSEC;DATA;#20='), { criteria: [KINK] });
    expect(bytes.toString()).toContain(schema);
    expect(readResults(bytes).dangling()).toEqual([]);
  });

  test('is itself the inspected shape when it defines its product', async () => {
    const written = await results(wire(), [KINK]);
    const [[, , shape, result]] = written.all(SHAPE_LINK);
    expect(shape).toBe('#12');
    expect(written.at(result)[2]).toBe('#15');
    expect(written.all('product_data_and_data_quality_relationship')).toEqual([['', '#7', expect.any(String)]]);
    expect(written.all('software_for_data_quality_check')[0][1]).toBe('shapegate');
  });

  test('gets a stand-in when it hangs on a relationship', async () => {
    const written = await results(wire({ tie: INDIRECT }), [KINK]);
    const shapes = written.all(SHAPE_LINK).map(([, , shape]) => shape);
    const standIn = shapes.find((shape) => written.at(shape)[0] === 'inspected shape');
    expect(written.at(written.at(standIn)[1][0])).toEqual(['', { set_representation_item: ['#28'] }]);
    expect(written.all('shape_definition_representation')).toContainEqual(['#8', standIn]);
  });

  test('gets a product when it has none', async () => {
    const written = await results(wire({ tie: '' }), [KINK]);
    expect(written.all('product')).toHaveLength(1);
    expect(written.dangling()).toEqual([]);
  });

  test('has its names in ASCII in the linked form', async () => {
    const source = Buffer.from(wire().replace("#4=PRODUCT('wire'", "#4=PRODUCT(/* it's */'D\xfcse''s'"), 'latin1');
    const { bytes } = await writeResults(source, { criteria: [KINK] }, 'part59-linked');
    expect(bytes.toString('latin1')).toContain("#4=PRODUCT('D\\X2\\00FC\\X0\\se''s',");
  });

  test('is cut down to the reported elements in the linked form', async () => {
    const written = await results(wire({ tie: INDIRECT }), [short(2)], { format: 'part59-linked' });
    expect([7, 15, 20, 32, 33].every((id) => written.file.has(id))).toBe(true);
    expect([12, 27, 28, 31].some((id) => written.file.has(id))).toBe(false);
    expect(written.all(SHAPE_LINK).map(([, , shape]) => written.at(shape)[1])).toContainEqual(['#33']);
    expect(written.dangling()).toEqual([]);
  });
});

describe('results', () => {
  test("a defect has its value in the model's units, and its locator", async () => {
    const written = await results(wire(), [KINK]);
    const angle = close('plane_angle_measure', Math.PI / 2);
    expect(written.all(JUDGEMENT)).toEqual([[true]]);
    expect(written.all('instance_report_item_with_extreme_instances')).toEqual([
      ['', ['#27'], angle, [expect.any(String)]],
    ]);
    expect(written.all('extreme_instance')[0][1]).toEqual(angle);
    expect(written.all('b_spline_curve_knot_locator')).toEqual([['#27', 2]]);
  });

  test('a pair of values has its angle first', async () => {
    const placements = `#40=CARTESIAN_POINT('',(5.E-7,0.,0.));#41=AXIS2_PLACEMENT_3D('',#20,$,$);#42=AXIS2_PLACEMENT_3D('',#40,$,$);`;
    const source = wire({ more: placements }).replace('(#28),#15', '(#28,#41,#42),#15');
    const written = await results(source, [{ criterion: 'multiply_defined_placements', threshold: 0.001 }]);
    const [[, elements, pair]] = written.all(ITEM);
    expect([elements, written.typeAt(pair)]).toEqual([['#41', '#42'], 'plane_angle_and_length_pair']);
    expect(written.at(pair)).toEqual([0, expect.closeTo(5e-7, 12)]);
  });

  test('a pass has the most extreme sound value, and nothing inspected has none', async () => {
    const written = await results(wire(), [short(0.5), 'short_length_edge']);
    expect(written.all(JUDGEMENT)).toEqual([[false], [false]]);
    expect(written.all('shape_data_quality_inspection_criterion_report').map((report) => report[3])).toEqual([
      close('length_measure', 0.001),
    ]);
    expect(written.all('data_quality_inspection_criterion_report')).toHaveLength(1);
    expect(written.all('shape_data_quality_inspection_instance_report')).toEqual([]);
  });

  test('what was not inspected leaves the result without a judgement', async () => {
    const written = await results(wire({ curves: '#27,#99' }), [short(0.5)]);
    expect(written.all(JUDGEMENT)).toEqual([]);
    expect(written.all('shape_data_quality_inspection_result')[0][0]).toBe('incomplete: 1 element not inspected');
  });

  test('a model without geometry is not declared sound', async () => {
    const written = await results(`ISO-10303-21;HEADER;ENDSEC;DATA;${PRODUCT}ENDSEC;END-ISO-10303-21;`, [KINK]);
    expect(written.all(JUDGEMENT)).toEqual([]);
    expect(written.all('shape_data_quality_inspection_result')).toEqual([
      [expect.stringMatching(/^incomplete/), expect.any(String)],
    ]);
    expect(written.all('product')).toHaveLength(1);
  });

  test('a list that is cut short says so', async () => {
    const written = await results(wire(), [short(5)], { report: { max_defects: 1 } });
    expect(written.all('shape_data_quality_inspection_instance_report')[0][0]).toBe('first 1 of 2');
    expect(written.all(ITEM)).toEqual([['', ['#33'], close('length_measure', 0.001)]]);
  });

  test('the applied accuracy is named, the specific one too', async () => {
    const written = await results(wire(), [{ ...short(5), accuracy: 1e-7 }]);
    expect(written.all('shape_inspection_result_representation_with_accuracy')[0][4]).toHaveLength(1);
    expect(written.all('shape_inspection_result_accuracy_association')).toHaveLength(1);
  });
});

describe('requests', () => {
  const INSPECTED = ['', 3, '.number_of_inspected_instances.'];
  const DEFECTS = ['', 1, '.number_of_quality_defects_detected.'];
  test.each([
    [{ type: 'conclusion_only' }, []],
    [{ type: 'conclusion_only', representative_value: true }, [INSPECTED]],
    [{ type: 'number_of_quality_defects' }, [DEFECTS]],
    [{ type: 'number_of_inspections_and_conclusion' }, [INSPECTED]],
    [{ type: 'full_statistics', representative_value: true }, [INSPECTED, DEFECTS]],
  ])('summary %j', async (summary, counts) => {
    const written = await results(wire(), [short(2, { summary })]);
    expect(written.all('data_quality_inspection_criterion_report_item')).toEqual(counts);
    expect(written.all('shape_data_quality_inspection_criterion_report')).toHaveLength(
      summary.representative_value ? 1 : 0,
    );
    expect(written.all(ITEM)).toEqual([]);
  });

  test.each([
    [{ elements: 'measured', number_of_data: 2 }, ['#33', '#31']],
    [{ elements: 'measured' }, ['#33', '#31', '#27']],
    [{ elements: 'measured', order: 'detected', number_of_data: 2 }, ['#27', '#31']],
    [{ elements: 'defective' }, ['#33']],
  ])('detailed %j', async (detailed, listed) => {
    const written = await results(wire(), [short(2, { detailed })]);
    expect(written.all(ITEM).flatMap(([, elements]) => elements)).toEqual(listed);
    expect(written.all('data_quality_inspection_criterion_report_item')).toEqual([]);
  });
});

async function unzip(bytes) {
  const archive = await promisify(yauzl.fromBuffer)(bytes);
  const entries = [];
  await new Promise((resolve) => archive.on('entry', (entry) => entries.push(entry)).on('end', resolve));
  const read = async (entry) => [
    entry.fileName,
    await buffer(await promisify(archive.openReadStream).call(archive, entry)),
  ];
  return Object.fromEntries(await Promise.all(entries.map(read)));
}

test('a model of several files gives a zip with a result for each, which is a model with a declaration', async () => {
  const assembly = `ISO-10303-21;HEADER;FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));ENDSEC;DATA;${PRODUCT}
    #50=DOCUMENT_TYPE('');#51=DOCUMENT_FILE('parts/wire.stp','','',#50,'',$);
    #52=APPLIED_DOCUMENT_REFERENCE(#51,'',(#7));ENDSEC;END-ISO-10303-21;`;
  const archive = new ZipFile();
  archive.addBuffer(Buffer.from(assembly), 'top.stp');
  archive.addBuffer(Buffer.from(wire()), 'parts/wire.stp');
  archive.end();
  const { bytes } = await writeResults(await buffer(archive.outputStream), { criteria: [KINK] });
  const files = await unzip(bytes);
  expect(Object.keys(files).sort()).toEqual(['parts/wire.stp', 'top.stp']);
  expect(readResults(files['parts/wire.stp']).all(JUDGEMENT)).toEqual([[true]]);
  expect(readResults(files['top.stp']).all(JUDGEMENT)).toEqual([[false]]);
  expect(declaredRequirement(await openModel(bytes)).criteria).toMatchObject([KINK]);
});

describe('every criterion on a planted defect', () => {
  const CASES = new URL('../../cases/', import.meta.url);
  const planted = readdirSync(CASES).filter((name) => name !== 'forms' && !name.includes('.'));
  const defectsOf = (report) => report.results.map(({ defects }) => defects.map(({ elements }) => elements));
  /** These would need new faces or curves. */
  const UNLOCATED = ['subface', 'curve_bounded_surface', 'surface_curve'];

  test.each(planted)('%s is located as prescribed, and reads back as model and requirement', async (name) => {
    const read = (file) => readFileSync(new URL(`${name}/${file}`, CASES));
    const [file, { criteria }] = readdirSync(new URL(name, CASES))
      .filter((each) => each.endsWith('.json'))
      .map((each) => [each, JSON.parse(read(each))])
      .find(([, each]) => each.expect.length > 0);
    const { report, bytes } = await writeResults(read(file.replace('.json', '.stp')), { criteria });

    const written = readResults(bytes);
    const items = written.file.idsWhere(([type]) => type.includes('instance_report_item'));
    expect(items).toHaveLength(report.results[0].defect_count);
    const kinds = PRESCRIBED_LOCATIONS[name] ?? [];
    const extremes = written.all('extreme_instance');
    expect(extremes.length > 0).toBe(kinds.length > 0 && !UNLOCATED.includes(kinds[0]));
    for (const [locations] of extremes) expect(locations).toHaveLength(kinds.length);

    const again = await openModel(gzipSync(bytes));
    const outcome = await inspectModel(again, resolveRequirement(declaredRequirement(again)));
    expect(defectsOf(outcome.report)).toEqual(defectsOf(report));
  });
});
