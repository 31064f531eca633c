import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import yazl from 'yazl';
import { openModel, reopenModel, shareModel } from '../../src/model/open-model.js';
import { box } from '../support/shapes.js';
import { StepBuilder } from '../support/step-builder.js';

function zip(files: Record<string, Uint8Array>, compress = true) {
  const archive = new yazl.ZipFile();
  for (const [name, bytes] of Object.entries(files)) archive.addBuffer(Buffer.from(bytes), name, { compress });
  archive.end();
  return buffer(archive.outputStream);
}

function block(name = 'block') {
  const step = new StepBuilder();
  step.part([box(step, [1, 2, 3]).solid], { name });
  return step;
}

function assemblyOf(path: string) {
  const step = new StepBuilder();
  const part = step.part([step.placement()], { name: 'stub' });
  const document = step.add(`DOCUMENT_FILE('${path}','','',#${step.add("DOCUMENT_TYPE('geometry')")},'',$)`);
  step.add(`APPLIED_DOCUMENT_REFERENCE(#${document},'',(#${step.definitionOf(part)}))`);
  step.assembly([5, 9].map((x) => ({ part, at: step.placement([x, 0, 0]) })));
  return step.bytes();
}

const text = block('Gehäuse').text();
const plain = Buffer.from(text);

describe('forms of input', () => {
  it.each<[string, () => Uint8Array | Promise<Uint8Array>]>([
    ['a byte-order mark', () => Buffer.from(`\ufeff${text}`)],
    ['UTF-16', () => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['big-endian UTF-16 without a mark', () => Buffer.from(text, 'utf16le').swap16()],
    ['Latin-1', () => Buffer.from(text, 'latin1')],
    ['lower case', () => Buffer.from(text.toLowerCase().replaceAll('gehäuse', 'Gehäuse'))],
    ['lines cut at 7', () => Buffer.from(text.replaceAll('\n', '').replace(/.{7}/g, '$&\r\n'))],
    ['gzip', () => gzipSync(plain)],
    [
      'zip, beside other files',
      () => zip({ 'notes.txt': Buffer.alloc(9000, 'x'), '__MACOSX/._a.stp': Buffer.of(0), a: plain }),
    ],
    ['gzip in zip', () => zip({ 'a.stpZ': gzipSync(plain) })],
  ])('reads %s', async (_, bytes) => {
    const model = await openModel(await bytes());
    const part = model.parts[0].load();
    expect([model.notices, part.name, part.faces.length]).toEqual([[], 'Gehäuse', 6]);
    expect(part.vertices.map(({ point }) => point)).toContainEqual([1, 2, 3]);
  });

  it('leaves out no model that is packed again within a zip', async () => {
    const note = Buffer.from('Not a model.');
    const model = await openModel(
      await zip({
        'a.stp': plain,
        'b.stp.zip': await zip({ 'b.stp': plain }),
        'c.gz': gzipSync(plain),
        'more.zip': await zip({ 'a.stp': plain, 'note.txt': note }),
        'notes.zip': await zip({ 'note.txt': note }),
        'note.gz': gzipSync(note),
        'letter.docx': await zip({ 'inner.zip': await zip({ 'note.txt': note }) }),
      }),
    );
    expect(model.files.map(({ name }) => name).sort()).toEqual(['a.stp', 'b.stp.zip', 'c.gz', 'more.zip/a.stp']);
  });

  it('refuses damaged archives', async () => {
    const stored = await zip({ 'a.stp': plain }, false);
    stored[stored.indexOf('CARTESIAN')] ^= 1;
    await expect(openModel(stored)).rejects.toThrow(/checksum/);
    await expect(openModel(stored.subarray(0, 500))).rejects.toThrow(/cut short/);
    await expect(openModel(gzipSync(plain).subarray(0, 300))).rejects.toThrow(/cut short/);
    await expect(openModel(await zip({ 'a.txt': Buffer.from('x') }))).rejects.toThrow(/no STEP file/);
    await expect(openModel(await zip({ 'a.stp': plain, 'b.stp': Buffer.from('<html>') }))).rejects.toThrow(
      /b\.stp.*HTML/,
    );
  });

  it('keeps to its limits', async () => {
    const two = await zip({ 'a.stp': plain, 'b.stp': plain });
    await expect(openModel(plain, { limits: { maxFileBytes: 100 } })).rejects.toThrow(/maxFileBytes/);
    await expect(openModel(two, { limits: { maxArchiveEntries: 1 } })).rejects.toThrow(/maxArchiveEntries/);
    await expect(openModel(two, { limits: { maxUnpackedBytes: 1.5 * plain.length } })).rejects.toThrow(
      /maxUnpackedBytes/,
    );
    await expect(openModel(gzipSync(gzipSync(gzipSync(plain))))).rejects.toThrow(/nested/);
  });

  it('says why a path cannot be read', async () => {
    await expect(openModel('no-such-model.stp')).rejects.toThrow(/no such file/);
    await expect(openModel('test')).rejects.toThrow(/folder/);
  });
});

describe('external references', () => {
  it.each(['parts/block.stp', 'C:\\\\work\\\\BLOCK.STP'])('finds %s in the archive', async (path) => {
    const model = await openModel(
      await zip({ 'job/parts/block.stp': block().bytes(), 'job/top.stp': assemblyOf(path) }),
    );
    const placed = model.placements().filter(({ part }) => model.parts[part].hasShape);
    expect([model.notices, model.files.map(({ name }) => name)]).toEqual([[], ['job/top.stp', 'job/parts/block.stp']]);
    expect(placed.map(({ part, transform }) => [model.parts[part].file, transform.frame.origin[0]])).toEqual([
      [1, 5],
      [1, 9],
    ]);
  });

  it('never looks on the disk', async () => {
    const path = 'test/cases/forms/514-whole-torus.stp';
    const { notices } = await openModel(await zip({ 'top.stp': assemblyOf(path), 'other.stp': plain }));
    expect(notices).toMatchObject([{ message: expect.stringContaining(path), incomplete: true, file: 'top.stp' }]);
  });
});

it('shares the memory of a large model with another thread', async () => {
  const model = await openModel(Buffer.from(text + ' '.repeat(2 ** 20)));
  const copy = reopenModel(structuredClone(shareModel(model)));
  expect(copy.parts[0].load().edges).toHaveLength(12);
  model.files[0].step.bytes[0] = 7;
  expect(copy.files[0].step.bytes[0]).toBe(7);
});
