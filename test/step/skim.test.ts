import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readStepFile, type StepFile } from '../../src/step/file.js';
import { seededRandom } from '../support/random.js';
import { stepText } from '../support/step-builder.js';

const read = (data: string, limits = {}) => readStepFile(Buffer.from(stepText(data), 'latin1'), limits);

function coordinatesOf(file: StepFile, id: number, type = 'p') {
  const out = new Float64Array(3);
  return file.coordinates(id, type, out) ? [...out] : undefined;
}

/** Undefined for each number that is left to the decoder. */
function skimmed(numbers: readonly string[]) {
  const file = read(numbers.map((text, at) => `#${at + 1}=P('',(${text},0.));`).join('\n'));
  return numbers.map((_, at) => coordinatesOf(file, at + 1)?.[0]);
}

describe('coordinates', () => {
  it.each([
    [`#1=P('',(1.,-2.5,+3.E2));`, [1, -2.5, 300]],
    [`#1 = P ( 'NONE' ,\r\n ( 1.5e-3 , 2 ) ) ;`, [0.0015, 2, 0]],
    [`#1=p('a, (b) = c/d',(-0.,0.E400,1.500000000000000000000));`, [0, 0, 1.5]],
  ])('are taken from %j', (text, expected) => expect(coordinatesOf(read(text), 1)).toEqual(expected));

  it.each([
    `#1=P('',(1.));`,
    `#1=P('',(1.,2.,3.,4.));`,
    `#1=P('',(1.,2.,3.),4.);`,
    `#1=P('',(1.,2.,));`,
    `#1=P('',(1.,2.E,3.));`,
    `#1=P('',(1.,2.\n5,3.));`,
    `#1=P('',(1.,2.\nE5,3.));`,
    `#1=P('',(1.,2.,1.E999));`,
    `#1=P('',(1.,2.,1.E4294967297));`,
    `#1=P('',(1.,2.,100000000000000000000000.));`,
    `#1=Q('',(1.,2.,3.));`,
    `#1=(P('',(1.,2.,3.)));`,
  ])('are left to the decoder in %j', (text) => {
    const file = read(text);
    expect(file.has(1)).toBe(true);
    expect(coordinatesOf(file, 1)).toBeUndefined();
  });

  it('are rounded as JavaScript rounds them, however many digits they have', () => {
    const { between } = seededRandom(21);
    const numbers = Array.from({ length: 30_000 }, (_, at) => {
      const value = between(-1, 1) * 10 ** between(-40, 7);
      const digits = 12 + (at % 14);
      return Math.abs(value) < 1e-5 || at % 3 === 0 ? value.toExponential(digits) : value.toPrecision(digits);
    });
    const values = skimmed(numbers);
    expect(numbers.filter((text, at) => values[at] !== undefined && values[at] !== Number(text))).toEqual([]);
    // Those at the end of a window, and the few that are too close to call.
    expect(values.filter((value) => value === undefined).length).toBeLessThan(numbers.length / 1000);
  });

  it('are never rounded the wrong way beside the middle of two doubles', () => {
    // 1 + (2 k + 1) / 2^53 is such a middle, and has 53 decimals.
    const numbers = Array.from({ length: 200 }, (_, k) => {
      const decimals = (BigInt(2 * k + 1) * 5n ** 53n).toString().padStart(53, '0');
      return [decimals, `${decimals}1`, decimals.slice(0, 20), decimals.slice(0, 40)].map((text) => `1.${text}`);
    }).flat();
    const values = skimmed(numbers);
    expect(values.filter((value) => value !== undefined)).toHaveLength(200);
    values.forEach((value, at) => expect([undefined, Number(numbers[at])]).toContain(value));
  });
});

describe('the index', () => {
  const rowsOf = (file: StepFile) => [...file.ids].map((id) => [id, file.typesOf(id), file.lineOf(id)]);

  it('is the same whether or not a comment keeps each instance from being skimmed', () => {
    const token = fc.constantFrom(...`A|b_2|(|)|,|'|''|'x'|'x',|';|1.5|#7|/|/*;*/|=|;| |\n|$|\\S\\|\xe9`.split('|'));
    const text = fc.array(token, { maxLength: 6 }).map((tokens) => tokens.join(''));
    const body = fc.oneof(
      text,
      text.map((inner) => `A(${inner})`),
      text.map((inner) => `A('${inner}',(1.,2.))`),
      fc.tuple(text, text).map(([first, second]) => `(A(${first})${second}B())`),
    );
    const outcome = (bodies: string[], comment: string) => {
      try {
        const file = read(bodies.map((one, at) => `#${10 + at}=${comment}${one};`).join('\n'));
        return [rowsOf(file), file.index.damage];
      } catch (error) {
        return String(error);
      }
    };
    fc.assert(
      fc.property(fc.array(body, { maxLength: 5 }), (bodies) => {
        expect(outcome(bodies, '')).toEqual(outcome(bodies, '/**/'));
      }),
      { seed: 10303, numRuns: 3000 },
    );
  });

  it('loses nothing where a window ends, whichever byte of an instance that is', () => {
    const instances = (at: number) => `#${2 * at + 1}=P('name',(${at}.25,2.));\n#${2 * at + 2}=(A('b')C((#1)));\n`;
    const count = 3000;
    const data = Array.from({ length: count }, (_, at) => instances(at)).join('');
    const expected = Array.from({ length: count }, () => ['p', 'a,c']).flat();
    for (let shift = 0; shift < instances(count).length; shift++) {
      const file = read(' '.repeat(shift) + data);
      expect(file.index.damage).toEqual([]);
      expect(Array.from(file.ids, (id) => file.typesOf(id).join()).join(' ')).toBe(expected.join(' '));
      const xs = Array.from({ length: count }, (_, at) => (coordinatesOf(file, 2 * at + 1)?.[0] ?? at + 0.25) - at);
      expect(new Set(xs)).toEqual(new Set([0.25]));
    }
  });

  it('tells apart more types than it can remember, and names of any length', () => {
    const names = Array.from({ length: 3000 }, (_, at) => `${'t'.repeat(1 + (at % 300))}${at % 1500}`);
    const file = read(names.map((name, at) => `#${at + 1}=${name}();#${at + 5001}=(${name}()Z());`).join(''));
    expect(names.map((_, at) => file.typesOf(at + 1))).toEqual(names.map((name) => [name]));
    expect(names.map((_, at) => file.typesOf(at + 5001))).toEqual(names.map((name) => [name, 'z']));
  });

  it('holds an instance that is longer than a window', () => {
    const file = read(`#1=A((${'#2,'.repeat(200_000)}#2));#2=P('',(1.,2.,3.));`);
    expect(file.referencesOf(1)).toHaveLength(200_001);
    expect(coordinatesOf(file, 2)).toEqual([1, 2, 3]);
  });

  it('takes exactly as many entities as the limit allows', () => {
    expect(read('#1=A();#2=A();', { maxEntities: 2 }).ids).toHaveLength(2);
    expect(() => read('#1=A();#2=A();#3=A();', { maxEntities: 2 })).toThrow(/maxEntities/);
    expect(() => read('#1=A();#2=A();#3=/**/A();', { maxEntities: 2 })).toThrow(/maxEntities/);
  });
});
