import { gunzipSync } from 'node:zlib';

const BLOCK = 512;

/** The contents of a `.tar.gz` archive, by name. Names must fit the header's 100 bytes. */
export function untar(archive: Buffer): Map<string, Buffer> {
  const tar = gunzipSync(archive);
  const field = (start: number, length: number): string =>
    tar.toString('utf8', start, start + length).split('\0')[0];
  const entries = new Map<string, Buffer>();
  for (let header = 0; tar[header]; ) {
    const size = Number.parseInt(field(header + 124, 12), 8);
    const body = header + BLOCK;
    entries.set(field(header, 100), tar.subarray(body, body + size));
    header = body + Math.ceil(size / BLOCK) * BLOCK;
  }
  return entries;
}
