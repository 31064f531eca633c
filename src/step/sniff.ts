import { InputError } from '../errors.js';
import { toAsciiCompatible } from './encoding.js';
import { asBuffer } from './shared-memory.js';
import { skipBlanks } from './skip.js';

/** This many leading bytes are enough to tell what a file is. */
export const SNIFF_BYTES = 4096;

const SIGNATURE = 'ISO-10303-21';
const EXPORT = 'Export the model as STEP (AP203, AP214 or AP242).';
const REPACK = 'Unpack it, or pack it as zip or gzip.';

/** Patterns of leading bytes, with what they mean and what to do. The first that fits counts. */
const OTHER_FORMATS: readonly (readonly [RegExp, string, string])[] = [
  [/^.{72}S[ 0]{6}1/, 'an IGES file', EXPORT],
  [/^\s*solid\b[^]*\bfacet\b/i, 'an STL mesh', EXPORT],
  [/^\s*(?:<!doctype html|<html|<head|<body)/i, 'an HTML page', 'A download may have saved a sign-in page instead.'],
  [/^\s*<[^]*(?:iso.?10303|<\w*:?uos\b)/i, 'STEP XML', 'Export the model as a Part 21 file (.stp).'],
  [/^\s*<[?!\w]/, 'an XML file', EXPORT],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer', 'Fetch the file itself with "git lfs pull".'],
  [/^%PDF/, 'a PDF document', EXPORT],
  [/^V5_CFV2/, 'a native CATIA V5 file', EXPORT],
  [/^#UGC:/, 'a native Creo file', EXPORT],
  [/^SPLMSSTR/, 'a native NX file', EXPORT],
  [
    /^\xd0\xcf.\xe0\xa1\xb1/,
    'a native CAD file (SolidWorks, Inventor, Solid Edge or NX) or an office document',
    EXPORT,
  ],
  [/^3D Geometry File Format/, 'a native Rhino file', EXPORT],
  [/^\*\*ABCDEFGHIJKLMNOPQRSTUVWXYZ/, 'a Parasolid file', EXPORT],
  [/^ACIS BinaryFile|^\d+ \d+ \d+ \d+\s[^]*\b(?:ACIS|ASM)\b/, 'an ACIS file', EXPORT],
  [/^Version \d+\.\d+ JT/, 'a JT file', EXPORT],
  [/^AC10\d\d|^\s*0\s+SECTION\s/, 'a DWG or DXF drawing', EXPORT],
  [/^DBRep_DrawableShape|^\s*CASCADE Topology/, 'an Open CASCADE BREP file', EXPORT],
  [/^glTF|^ply\s|^v +-?\d\S* +-?\d/m, 'a mesh (glTF, PLY or OBJ)', EXPORT],
  [/^Rar!|^7z\xbc\xaf|^\xfd7zXZ|^BZh\d|^[^]{257}ustar/, 'an archive of a kind that is not read', REPACK],
  [/^\s*[{[]/, 'JSON', 'Check that the model and the requirement have not changed places.'],
];

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 0x09 && bytes[3] === bytes[2] + 1;
}

/** Whether the text starts as Part 21 does. Bytes that end before they can tell are given the benefit of the doubt. */
export function isPart21(firstBytes: Uint8Array): boolean {
  const text = asBuffer(toAsciiCompatible(firstBytes.subarray(0, SNIFF_BYTES)));
  const start = skipBlanks(text, 0);
  if (start === text.length) return text.includes('/*') || firstBytes.length >= SNIFF_BYTES;
  const lead = text.toString('latin1', start, start + 2 * SIGNATURE.length).replace(/[\r\n]/g, '');
  return SIGNATURE.startsWith(lead.slice(0, SIGNATURE.length).toUpperCase());
}

/** An 80-byte title, a count of triangles, and a first normal of length 1 or 0. */
function isBinaryStl(bytes: Buffer): boolean {
  if (bytes.length < 134) return false;
  const triangles = bytes.readUInt32LE(80);
  const length = Math.hypot(bytes.readFloatLE(84), bytes.readFloatLE(88), bytes.readFloatLE(92));
  return triangles > 0 && triangles < 1e8 && (length === 0 || Math.abs(length - 1) < 1e-3);
}

/** Throws, saying what the bytes appear to be, unless they start a Part 21 file. */
export function refuseIfNotPart21(firstBytes: Uint8Array): void {
  if (isPart21(firstBytes)) return;
  const bytes = asBuffer(toAsciiCompatible(firstBytes.subarray(0, SNIFF_BYTES)));
  const text = bytes.toString('latin1');
  if (text.trim() === '') throw new InputError('not_step', 'The file is empty. Export or transfer it again.');
  const [, format, remedy] = OTHER_FORMATS.find(([pattern]) => pattern.test(text)) ?? [];
  const guess = format ?? (isBinaryStl(bytes) ? 'a binary STL mesh' : undefined);
  const cause = guess ? `it appears to be ${guess}` : `it does not begin with "${SIGNATURE};"`;
  throw new InputError('not_step', `This is not a STEP file: ${cause}. ${remedy ?? EXPORT}`);
}

/** Throws an `InputError` unless the leading bytes may be those of a STEP file, plain or compressed. */
export function refuseIfNotStep(firstBytes: Uint8Array): void {
  if (!isGzip(firstBytes) && !isZip(firstBytes)) refuseIfNotPart21(firstBytes);
}
