import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readStepFile } from '../../src/step/file.js';
import { Enumeration, Reference, Typed } from '../../src/step/value.js';
import { stepText } from '../support/step-builder.js';

const read = (data: string, limits = {}) => readStepFile(Buffer.from(stepText(data), 'latin1'), limits);
const valuesOf = (attributes: string) => read(`#1=A(${attributes});`).entity(1)?.records[0].values;

describe('values', () => {
  it('reads every kind', () => {
    expect(valuesOf(`1,-2.5E-1,'a',#7,.T.,.F.,.U.,$,*,(1,(2)),(),LENGTH_MEASURE(3.),"0F"`)).toEqual([
      ...[1, -0.25, 'a', new Reference(7), true, false, new Enumeration('u'), null, null],
      ...[[1, [2]], [], new Typed('length_measure', 3), '0F'],
    ]);
  });

  it.each([
    '0.E0',
    '2.E1',
    '+4.e+000',
    '1.500000000000000000000',
    '.5',
    '100',
    '1.E999',
    '4.9E-324',
    '9007199254740993.',
  ])('reads the number %s', (text) => expect(valuesOf(text)).toEqual([Number(text)]));

  it('rounds numbers of any length as JavaScript does', () => {
    const numbers = fc.tuple(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.double({ min: -1e4, max: 1e4, noNaN: true }),
    );
    fc.assert(
      fc.property(numbers, fc.integer({ min: 0, max: 20 }), ([any, usual], digits) => {
        const texts = [any.toExponential(digits), usual.toFixed(digits), usual.toPrecision(digits + 1)];
        expect(valuesOf(texts.join())).toEqual(texts.map((text) => Number(text) + 0));
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  it.each([
    ["it''s", "it's"],
    ["it's", "it's"],
    [String.raw`\X\E4\X2\90E854C1\X0\\X4\0001F600\X0\ `, 'ä部品😀 '],
    [String.raw`\S\d\PE\\S\d`, 'äф'],
    ["a\\S\\'b", 'a§b'],
    ['C:\\\\parts\\', 'C:\\parts\\'],
    ['a;#1=B(/* c', 'a;#1=B(/* c'],
    ['two\r\nlines', 'twolines'],
    ['Geh\xe4use Gr\xf6\xdfe', 'Gehäuse Größe'],
    ['\xd0\x9a\xd0\xbe', 'Ко'],
    ['\x95\x5c', '表'],
    ['\xca\xee\xf0\xef\xf3\xf1', 'Корпус'],
    ['\xc1\xe3\xbc\xfe1', '零件1'],
  ])('reads the string %s', (written, text) => expect(valuesOf(`'${written}',2`)).toEqual([text, 2]));

  it('takes a line break anywhere', () => {
    const data = "#12=(LONG_NAME('it''s',-1.25E+2,#345,.TRUE_ISH.)/* note */OTHER(KIND(1.)));";
    const expected = read(data).entity(12);
    for (let at = 1; at < data.length; at++) {
      const file = read(`${data.slice(0, at)}\r\n${data.slice(at)}`);
      expect([file.entity(12), file.typesOf(12)]).toEqual([expected, ['long_name', 'other']]);
    }
  });
});

describe('the index', () => {
  it('finds instances by number, type, line and span', () => {
    const file = read("#5=a(#9000000000000000);\n/* #6=B(); */ #4000000000000 = ( A() B('#9007199254740990;') ) ;");
    const span = file.spanOf(4e12);
    expect([file.idsOfType('a'), file.idsOfType('b'), file.has(6), file.lineOf(4e12)]).toEqual([
      [5, 4e12],
      [4e12],
      false,
      9,
    ]);
    expect(Buffer.from(file.bytes.subarray(span?.start, span?.end)).toString()).toMatch(/^#4.*\) ;$/);
    expect([file.highestId(), file.referencesOf(5)]).toEqual([9e15, [9e15]]);
  });

  it('reads the header and several DATA sections', () => {
    const file = read("#1=A();\nENDSEC;\nDATA('second',('X'));\n#2=A();");
    expect([[...file.ids], file.dataSections.length]).toEqual([[1, 2], 2]);
    expect(file.header).toMatchObject({ schema: 'AUTOMOTIVE_DESIGN', originatingSystem: 'test builder' });
  });

  it.each(['#1=A(1)', "#1=A('open,1);", '#1=A(1,,2);', '#1=A((1);', '#1=(A(1);'])(
    'loses only the instance in %s',
    (broken) => {
      const file = read(`${broken}\n#2=B('x',2);`);
      expect(() => file.entity(1)).toThrow(/malformed|not closed/);
      expect(file.entity(2)?.records[0].values).toEqual(['x', 2]);
    },
  );

  it('records stray text and numbers that are defined twice', () => {
    const { damage } = read('#1=A();\n2=B();\n#1=C();').index;
    expect(damage.map(({ line }) => line)).toEqual([9, 10]);
  });

  it('refuses a file that is cut short anywhere in its data', () => {
    const text = stepText("#1=A('x',(1.,2.));/* c */#2=(B()C());");
    for (let length = 1; length < text.lastIndexOf('ENDSEC'); length++) {
      expect(() => readStepFile(Buffer.from(text.slice(0, length)))).toThrow(/cut short/);
    }
  });

  it('keeps to its limits', () => {
    expect(() => read('#1=A();#2=A();', { maxEntities: 1 })).toThrow(/maxEntities/);
    expect(() => read(`#1=A(${'('.repeat(1e5)}${')'.repeat(1e5)});`).entity(1)).toThrow(/maxNestingDepth/);
  });
});

it.each([
  ['', /empty/],
  [`${' '.repeat(72)}S      1`, /IGES/],
  ['solid part\nfacet normal 0 0 1', /STL/],
  [`${'\0'.repeat(80)}\x01${'\0'.repeat(53)}`, /binary STL/],
  ['<!DOCTYPE html><html>', /HTML/],
  ['<?xml version="1.0"?><iso_10303_28>', /STEP XML/],
  ['V5_CFV2\0\0', /CATIA/],
  ['version https://git-lfs.github.com/spec/v1', /Git LFS/],
  ['hello', /does not begin with/],
])('says what %j appears to be', (content, message) => {
  expect(() => readStepFile(Buffer.from(content, 'latin1'))).toThrow(message);
});
