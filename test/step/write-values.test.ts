import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readStepFile } from '../../src/step/file.js';
import { DATA_START, FILE_END, formatHeader, InstanceWriter } from '../../src/step/instance-writer.js';
import { list, real, set, text } from '../../src/step/write-values.js';

function fileOf(body, name = '') {
  const header = formatHeader({ description: '', name, time: new Date(0), software: 's', schema: 'SOME_SCHEMA' });
  return readStepFile(Buffer.from(header + DATA_START + body + FILE_END));
}

const readBack = (parameter) => fileOf(`#1=THING(${parameter});\n`).entity(1).records[0].values[0];

describe('reals', () => {
  test.each([
    [5, '5.'],
    [-0.25, '-0.25'],
    [1e-7, '1.E-7'],
    [1.5e-9, '1.5E-9'],
    [1e21, '1.E+21'],
  ])('%d is %s', (value, written) => expect(real(value)).toBe(written));

  test('keep to the grammar and lose no digit', () => {
    const property = fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (value) => {
      expect(real(value)).toMatch(/^-?\d+\.\d*(E[+-]\d+)?$/);
      expect(Number(real(value)) === value).toBe(true);
    });
    fc.assert(property, { seed: 1 });
  });

  test.each([NaN, Infinity])('%d is refused', (value) => expect(() => real(value)).toThrow(RangeError));
});

describe('strings', () => {
  test.each([
    ["it's C:\\x", "'it''s C:\\\\x'"],
    ['Prüfung', "'Pr\\X2\\00FC\\X0\\fung'"],
    ['部品\n', "'\\X2\\90E854C1000A\\X0\\'"],
    ['ü🔩', "'\\X2\\00FC\\X0\\\\X4\\0001F529\\X0\\'"],
  ])('%j', (value, written) => expect(text(value)).toBe(written));

  test('are printable ASCII and read back as they were', () => {
    const awkward = fc.constantFrom("'", '\\', ';', '/*', 'ENDSEC;', '\\X2\\', '\r\n', '#1=');
    const strings = fc.array(fc.oneof(awkward, fc.string({ unit: 'binary' }))).map((pieces) => pieces.join(''));
    const property = fc.property(strings, (value) => {
      expect(text(value)).toMatch(/^[ -~]*$/);
      expect(readBack(text(value))).toBe(value);
    });
    fc.assert(property, { seed: 2 });
  });

  test('stay text in the header', () => {
    expect(fileOf('', "a');ENDSEC;").header).toMatchObject({ name: "a');ENDSEC;", schema: 'SOME_SCHEMA' });
  });
});

test('a set holds a member once, and a long list is broken into lines', () => {
  expect(set(['#1', '#2', '#1'])).toBe('(#1,#2)');
  const numbers = Array.from({ length: 500 }, (_, index) => index);
  const written = list(numbers.map(String));
  expect(Math.max(...written.split('\n').map((line) => line.length))).toBeLessThan(80);
  expect(readBack(written)).toEqual(numbers);
});

test('instances are numbered in turn, and the parts of a complex one sorted by code unit', () => {
  const out = new InstanceWriter(7);
  const first = out.add('a_b', '1');
  out.addComplex({ a_b: [first], ab: [], a: ['$'] });
  expect(out.take()).toBe('#7=A_B(1);\n#8=(A($) AB() A_B(#7));\n');
  expect(out.take()).toBe('');
});
