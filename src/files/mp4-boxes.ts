import { textAt, unsignedAt } from './bytes.ts';

/** The contents of the boxes at a path, such as moov, trak, in the container that M4A, AVIF and HEIC share. */
export function boxesAt(bytes: Uint8Array, [type, ...rest]: string[]): Uint8Array[] {
  const found: Uint8Array[] = [];
  let offset = 0;
  while (offset + 8 <= bytes.length) {
    const declared = unsignedAt(bytes, offset, 4);
    const headerSize = declared === 1 ? 16 : 8;
    const size = declared === 1 ? unsignedAt(bytes, offset + 8, 8) : declared || bytes.length - offset;
    if (!(size >= headerSize)) break;
    if (textAt(bytes, offset + 4, 4) === type) {
      // These two put a version, and the second a count, before the boxes that they hold.
      const preamble = type === 'meta' ? 4 : type === 'stsd' ? 8 : 0;
      found.push(bytes.subarray(offset + headerSize + preamble, offset + size));
    }
    offset += size;
  }
  return rest.length === 0 ? found : found.flatMap((box) => boxesAt(box, rest));
}
