/** Parameters of ISO 10303-21 as text. An integer is just `String(n)`. */

export const OMITTED = '$';
export const DERIVED = '*';

/** Always with a point and a capital E, and with the digits that read back as the same number. */
export function real(value: number): string {
  if (!Number.isFinite(value)) throw new RangeError(`Part 21 has no form for ${value}.`);
  const [digits, ...exponent] = String(value).split('e');
  return [digits.includes('.') ? digits : `${digits}.`, ...exponent].join('E');
}

function encodeRun(run: string): string {
  const codes = Array.from(run, (character) => character.codePointAt(0) ?? 0);
  const bytes = codes[0] > 0xffff ? 4 : 2;
  const digits = codes.map((code) => code.toString(16).padStart(2 * bytes, '0'));
  return `\\X${bytes}\\${digits.join('').toUpperCase()}\\X0\\`;
}

/** Far below the standard's 32,769 bytes for a string, even if every character takes the longest escape. */
const LONGEST_TEXT = 2000;

/** Only printable ASCII comes out, whatever goes in. */
export function text(value: string): string {
  const escaped = value
    .slice(0, LONGEST_TEXT)
    .replace(/\p{Cs}/gu, '\ufffd')
    .replace(/['\\]/g, '$&$&')
    .replace(/[\u{10000}-\u{10ffff}]+|[^ -~\u{10000}-\u{10ffff}]+/gu, encodeRun);
  return `'${escaped}'`;
}

export function enumeration(name: string): string {
  return `.${name.toUpperCase()}.`;
}

export function boolean(value: boolean): string {
  return value ? '.T.' : '.F.';
}

export function reference(id: number): string {
  return `#${id}`;
}

/** Long lists are broken, for some readers have a limit on the length of a line. */
const MEMBERS_PER_LINE = 12;

export function list(members: Iterable<string>): string {
  const lined = Array.from(members, (member, index) =>
    index > 0 && index % MEMBERS_PER_LINE === 0 ? `\n  ${member}` : member,
  );
  return `(${lined.join(',')})`;
}

/** A set holds no instance twice. */
export function set(members: Iterable<string>): string {
  return list(new Set(members));
}

/** A typed parameter, or the record of an instance. */
export function typed(type: string, ...parameters: string[]): string {
  return `${type.toUpperCase()}(${parameters.join(',')})`;
}
