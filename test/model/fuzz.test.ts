import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError, Undecidable } from '../../src/errors.js';
import { inspect } from '../../src/index.js';
import { openModel } from '../../src/model/open-model.js';
import type { Element, Part } from '../../src/model/part.js';

const RUNS = Number(process.env.FUZZ_RUNS ?? 150);
const SAMPLES = [
  '204-faceted-tetrahedron',
  '507-bounded-surfaces',
  '510-free-curves',
  '513-spherical-void',
  '514-revolved-spline',
  '523-ruled-sweep',
];
const TOKENS = /#\d+|'[^']*'|-?\d[\d.E+-]*|[A-Z_][A-Z_\d]*|\.[A-Z_]+\.|[^\s]/g;
const JUNK = [
  '',
  '$',
  '*',
  '(',
  ')',
  "'",
  ';',
  '=',
  '/*',
  ',',
  '#0',
  '#99999',
  '0.',
  '-1',
  '1.E50',
  '1.E999',
  '2000000000',
  '()',
  '.T.',
  'X',
  '\0',
];

/** Puts junk, or another token of the file, in place of a token of the data. */
function mutate(text: string, [where, what]: number[]) {
  const tokens = [...text.matchAll(TOKENS)].filter(({ index }) => index > text.indexOf('DATA;'));
  const { 0: old, index } = tokens[where % tokens.length];
  const alike = tokens.filter(
    ([token]) => /^#/.test(token) === /^#/.test(old) && /^[A-Z]/.test(token) === /^[A-Z]/.test(old),
  );
  const replacement = what % 2 ? JUNK[(what >> 1) % JUNK.length] : alike[(what >> 1) % alike.length][0];
  return text.slice(0, index) + replacement + text.slice(index + old.length);
}

const changedLine = (before: string, after: string) => after.split('\n').find((line) => !before.includes(line));

const GETTERS = [
  'outer',
  'voids',
  'faces',
  'bounds',
  'sameSense',
  'edges',
  'vertex',
  'start',
  'end',
  'curve',
  'pcurves',
  'point',
  'frame',
  'geometry',
  'knots',
  'segments',
  'patches',
  'boundaries',
  'sweep',
];

/** Reads all there is, and counts what is undecidable. Any other error fails the test. */
function brokenCount(part: Part) {
  const { solids, sweptSolids, shells, faces, loops, edges, vertices, allCurves, allSurfaces, free } = part;
  const { points, placements } = part.definingGeometry();
  const lists: (readonly Element[])[] = [
    solids,
    sweptSolids,
    shells,
    faces,
    loops,
    edges,
    vertices,
    allCurves,
    allSurfaces,
    free.points,
    points,
    placements,
    part.parameterSpaceCurves(),
  ];
  let count = part.unread.length;
  for (const element of lists.flat()) {
    for (const name of GETTERS) {
      try {
        Reflect.get(element, name);
      } catch (error) {
        if (!(error instanceof Undecidable)) throw error;
        count++;
      }
    }
  }
  return count;
}

function allowRefusal(error: unknown) {
  if (!(error instanceof InputError)) throw error;
  return undefined;
}

async function read(text: string) {
  const model = await openModel(Buffer.from(text));
  const parts = model.parts.map((handle) => handle.load());
  model.placements();
  const damaged = parts.map(brokenCount).some(Boolean) || model.notices.some(({ incomplete }) => incomplete);
  const shapes = parts.flatMap(({ solids, sweptSolids, faces, free }) => [
    ...solids,
    ...sweptSolids,
    ...faces,
    ...free.curves,
    ...free.surfaces,
  ]);
  return { damaged, shapeIds: shapes.map(({ id }) => id), step: model.files[0].step };
}

const mutation = fc.noBias(fc.tuple(fc.nat(), fc.nat()));

describe.each(SAMPLES)('mutations of %s', (sample) => {
  const text = readFileSync(`test/cases/forms/${sample}.stp`, 'latin1');

  it('give a model or a clear error, and lose no shape in silence', { timeout: 600_000 }, async () => {
    const clean = await read(text);
    await fc.assert(
      fc.asyncProperty(mutation, async (choice) => {
        const outcome = await read(mutate(text, choice)).catch(allowRefusal);
        if (!outcome || outcome.damaged) return;
        // A mutation may make a sound file of fewer shapes, but only by changing a reference.
        const referencesOf = ({ step }: typeof clean) =>
          [...clean.step.ids].map((id) => step.referencesOf(id)).join(';');
        if (referencesOf(outcome) === referencesOf(clean))
          expect(outcome.shapeIds, changedLine(text, mutate(text, choice))).toEqual(
            expect.arrayContaining(clean.shapeIds),
          );
      }),
      { seed: 21, numRuns: RUNS, endOnFailure: true },
    );
  });

  it('give a report in which no criterion has crashed', { timeout: 600_000 }, async () => {
    await fc.assert(
      fc.asyncProperty(mutation, async (choice) => {
        const mutated = mutate(text, choice);
        const report = await inspect(Buffer.from(mutated), 'exchange').catch(allowRefusal);
        const reasons = report?.results.flatMap(({ not_inspected }) => not_inspected.map(({ reason }) => reason)) ?? [];
        expect(
          reasons.filter((reason) => reason.startsWith('shapegate failed')),
          changedLine(text, mutated),
        ).toEqual([]);
      }),
      { seed: 59, numRuns: RUNS / 5, endOnFailure: true },
    );
  });
});
