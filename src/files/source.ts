import { randomUUID } from 'node:crypto';
import { open, rm, type FileHandle } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const CHUNK_BYTES = 64 * 1024;

/** A file that can be read more than once, and never has to be held whole. */
export interface SourceFile {
  /** What messages call it. */
  readonly name: string;
  readonly size: number;
  /** Up to `end`, and not including it. */
  chunks(start?: number, end?: number): AsyncIterable<Buffer>;
}

/** Keeps files open for the length of one command or request. */
export class OpenFiles {
  private readonly handles: FileHandle[] = [];

  /** A pipe cannot be read twice, so it is copied first. */
  async open(path: string, maxBytes: number): Promise<SourceFile> {
    const handle = await this.track(open(path));
    const stats = await handle.stat();
    return stats.isFile()
      ? fileAt(handle, path, stats.size)
      : this.spool(path, handle.createReadStream({ autoClose: false }), maxBytes);
  }

  /** Copies a stream to disk, and stops once it is past `mostBytes`. */
  async spool(
    name: string,
    chunks: AsyncIterable<Buffer | string>,
    maxBytes = Infinity,
  ): Promise<SourceFile> {
    const path = join(tmpdir(), `marketday-${randomUUID()}`);
    const handle = await this.track(open(path, 'wx+', 0o600));
    // With no name, it goes with the process, however that ends.
    await rm(path);
    let size = 0;
    for await (const chunk of chunks) {
      await handle.appendFile(chunk);
      size += Buffer.byteLength(chunk);
      if (size > maxBytes) break;
    }
    return fileAt(handle, name, size);
  }

  async close(): Promise<void> {
    await Promise.all(this.handles.splice(0).map((handle) => handle.close()));
  }

  private async track(opening: Promise<FileHandle>): Promise<FileHandle> {
    const handle = await opening;
    this.handles.push(handle);
    return handle;
  }
}

export async function withFiles<Result>(
  work: (files: OpenFiles) => Promise<Result>,
): Promise<Result> {
  const files = new OpenFiles();
  try {
    return await work(files);
  } finally {
    await files.close();
  }
}

function fileAt(handle: FileHandle, name: string, size: number): SourceFile {
  return {
    name,
    size,
    async *chunks(start = 0, end = size) {
      for (let at = start; at < end;) {
        const buffer = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, end - at));
        const { bytesRead } = await handle.read(buffer, 0, buffer.length, at);
        if (bytesRead === 0) return;
        at += bytesRead;
        yield buffer.subarray(0, bytesRead);
      }
    },
  };
}

export async function firstBytes(file: SourceFile, count: number): Promise<Buffer> {
  for await (const chunk of file.chunks(0, count)) return chunk;
  return Buffer.alloc(0);
}
