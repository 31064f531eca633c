import type { Entry, ZipFile } from 'yauzl';
import { InputError } from '../errors.js';
import { decodeRawBytes } from './code-page.js';
import { limitExceeded, type Limits } from './limits.js';
import { gather } from './read-bytes.js';
import { asBuffer } from './shared-memory.js';
import { isGzip, isPart21, isZip } from './sniff.js';

export interface NamedBytes {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export const STEP_FILE_NAME = /\.(?:stp|step|p21|stpz|stepz)(?:\.gz|\.zip)?$/i;
/** Office documents are zips too, so only the name tells an archive that may hold more of the model. */
const ARCHIVE_NAME = /\.(?:zip|gz)$/i;
/** Folders, and the resource forks that macOS puts beside each file. */
const NO_CONTENT = /\/$|(?:^|\/)(?:__MACOSX\/|\._)/;
/** A zip of compressed part files is the deepest packing that is met in practice. */
const DEEPEST_PACKING = 2;
const GUNZIP_CHUNK_BYTES = 1 << 18;

/** Unpacks archives while counting what comes out, for the sizes that they state are not believed. */
class Unpacker {
  private unpacked = 0;
  private entries = 0;

  constructor(private readonly limits: Limits) {}

  async unpack(file: NamedBytes, depth: number): Promise<NamedBytes[]> {
    const format = isGzip(file.bytes) ? 'gzip' : isZip(file.bytes) ? 'zip' : undefined;
    if (!format) return [file];
    if (depth >= DEEPEST_PACKING) {
      throw new InputError(
        'limit_exceeded',
        `Archives are nested more than ${DEEPEST_PACKING} deep. Unpack the outer one.`,
      );
    }
    try {
      return format === 'gzip' ? await this.gunzip(file, depth) : await this.unzip(file, depth);
    } catch (error) {
      if (error instanceof InputError || !(error instanceof Error)) throw error;
      throw new InputError(
        'unreadable_model',
        `The ${format} file is cut short or damaged (${error.message}). Pack or transfer it again.`,
      );
    }
  }

  private async gunzip({ name, bytes }: NamedBytes, depth: number): Promise<NamedBytes[]> {
    const { createGunzip } = await import('node:zlib');
    const stream = createGunzip({ chunkSize: GUNZIP_CHUNK_BYTES }).end(bytes);
    return this.unpack({ name, bytes: await this.gather(stream) }, depth + 1);
  }

  private async unzip({ name, bytes }: NamedBytes, depth: number): Promise<NamedBytes[]> {
    const { default: yauzl } = await import('yauzl');
    const archive = await yauzl.fromBufferPromise(asBuffer(bytes), { decodeStrings: false });
    this.entries += archive.entryCount;
    if (this.entries > this.limits.maxArchiveEntries)
      throw limitExceeded('The zip file has more entries', 'maxArchiveEntries', this.limits);
    const files: NamedBytes[] = [];
    for await (const entry of archive.eachEntry()) {
      const path = decodeRawBytes(entry.fileNameRaw.toString('latin1')).replaceAll('\\', '/');
      if (!NO_CONTENT.test(path)) files.push(...(await this.unpackEntry(archive, entry, path, depth + 1)));
    }
    if (files.length === 0) {
      throw new InputError(
        'not_step',
        'The zip file holds no STEP file. If it is a native CAD file, export the model as STEP.',
      );
    }
    // Others refer to a compressed part by its outer name.
    const isOnePart = depth > 0 && files.length === 1 && STEP_FILE_NAME.test(name);
    return isOnePart ? [{ name, bytes: files[0].bytes }] : files;
  }

  /** Nothing for a drawing or a note that came along; but what is named as STEP must be STEP. */
  private async unpackEntry(archive: ZipFile, entry: Entry, path: string, depth: number): Promise<NamedBytes[]> {
    if (entry.isEncrypted())
      throw new InputError('unreadable_model', 'The zip file is encrypted. Pack it without a password.');
    const namedAsStep = STEP_FILE_NAME.test(path);
    try {
      const content = await this.gather(await archive.openReadStreamPromise(entry));
      const { crc32 } = await import('node:zlib');
      if (crc32(content) !== entry.crc32) throw new Error(`the checksum of ${path} is wrong`);
      if (!namedAsStep && !ARCHIVE_NAME.test(path) && !isPart21(content)) return [];
      const files = await this.unpack({ name: path, bytes: content }, depth);
      if (namedAsStep && files.length === 1) return files;
      const inFolder = ({ name, bytes }: NamedBytes): NamedBytes => ({ name: `${path}/${name}`, bytes });
      return isZip(content) ? files.map(inFolder) : files.filter(({ bytes }) => isPart21(bytes));
    } catch (error) {
      if (!(error instanceof InputError) || error.code !== 'not_step') throw error;
      if (namedAsStep) throw new InputError(error.code, `${path}: ${error.message}`);
      return [];
    }
  }

  private async gather(stream: AsyncIterable<Uint8Array>): Promise<Buffer> {
    const { limits } = this;
    const tooLarge = (): InputError => limitExceeded('The file unpacks to more bytes', 'maxUnpackedBytes', limits);
    const bytes = await gather(stream, limits.maxUnpackedBytes - this.unpacked, tooLarge);
    this.unpacked += bytes.length;
    return bytes;
  }
}

/** The STEP files in a gzip or zip file, told by their leading bytes. Any other file is returned as it is. */
export function unpack(file: NamedBytes, limits: Limits): Promise<NamedBytes[]> {
  return new Unpacker(limits).unpack(file, 0);
}
