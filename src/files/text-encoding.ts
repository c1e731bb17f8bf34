import { FileError } from './errors.ts';

/** UTF-16 shows by its byte-order mark or, since digits are ASCII, by a zero in every other byte. */
export function encodingOf(bytes: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 1024);
  const [even, odd] = [0, 1].map((parity) => head.filter((byte, j) => byte === 0 && j % 2 === parity).length);
  if (odd > head.length / 4 && even < odd / 8) return 'utf-16le';
  if (even > head.length / 4 && odd < even / 8) return 'utf-16be';
  return 'utf-8';
}

function decodeCharacters(bytes: Uint8Array, notes: string[]): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    if (encoding !== 'utf-8') {
      throw new FileError('The file is cut off or damaged: it holds half of a UTF-16 character.', { cause });
    }
    const lenient = new TextDecoder().decode(bytes);
    if (/[\u00a0-\u017f\u2000-\u22ff]/.test(lenient)) {
      notes.push('The file is UTF-8 with some damaged characters, which are shown as \ufffd.');
      return lenient;
    }
    notes.push(
      'The file is not UTF-8, so it was read as Windows-1252. If a name looks wrong, save it as UTF-8.',
    );
    return new TextDecoder('windows-1252').decode(bytes).replace(/^ï»¿/, '');
  }
}

/** The text of a file, with "\n" for every line end and without byte-order or end-of-file marks. */
export const decodeText = (bytes: Uint8Array, notes: string[]): string =>
  decodeCharacters(bytes, notes)
    .replace(/\r\r\n|\r\n?|[\u0085\u2028\u2029]/g, '\n')
    // eslint-disable-next-line no-control-regex -- DOS programs end a file with Ctrl-Z
    .replace(/[\ufeff\u200b\x1a]/g, '');
