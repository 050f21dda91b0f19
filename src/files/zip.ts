import { Readable } from 'node:stream';
import { crc32 } from 'node:zlib';
import yauzl from 'yauzl';
import type { SourceFile } from './source.js';

const MAX_PARTS = 10_000;

class SourceReader extends yauzl.RandomAccessReader {
  constructor(private readonly file: SourceFile) {
    super();
  }

  override _readStreamForRange(start: number, end: number): Readable {
    return Readable.from(this.file.chunks(start, end), { objectMode: false });
  }
}

/** Reads a zip's parts, by their paths in any case. Damage is thrown as a plain error. */
export class Zip {
  private constructor(
    private readonly zip: yauzl.ZipFile,
    private readonly parts: ReadonlyMap<string, yauzl.Entry>,
    /** As declared. yauzl stops a part that outgrows that. */
    readonly unpackedBytes: number,
  ) {}

  static async open(file: SourceFile): Promise<Zip> {
    const reader = new SourceReader(file);
    const zip = await yauzl.fromRandomAccessReaderPromise(reader, file.size, { autoClose: false });
    if (zip.entryCount > MAX_PARTS) throw new Error(`it has more than ${MAX_PARTS} parts`);
    const parts = new Map<string, yauzl.Entry>();
    let size = 0;
    for await (const entry of zip.eachEntry()) {
      parts.set(entry.fileName.toLowerCase(), entry);
      size += entry.uncompressedSize;
    }
    return new Zip(zip, parts, size);
  }

  /** Undefined for a part that is not there. */
  sizeOf(path: string): number | undefined {
    return this.parts.get(path.toLowerCase())?.uncompressedSize;
  }

  /** Its checksum is compared at its end, which yauzl does not do. */
  async *read(path: string): AsyncGenerator<Buffer> {
    const entry = this.parts.get(path.toLowerCase());
    if (!entry) throw new Error('one of its parts is missing');
    let checksum = 0;
    for await (const chunk of (await this.zip.openReadStreamPromise(
      entry,
    )) as AsyncIterable<Buffer>) {
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
    if (checksum !== entry.crc32) throw new Error('its checksum is wrong');
  }
}
