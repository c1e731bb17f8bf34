import { textAt } from './bytes.ts';
import { encodingOf } from './text-encoding.ts';

export type FileCategory = 'table' | 'sound' | 'image' | 'other';

const kinds = {
  wav: ['sound', 'a WAV file'],
  mp3: ['sound', 'an MP3 file'],
  aac: ['sound', 'an AAC file'],
  aiff: ['sound', 'an AIFF file'],
  ogg: ['sound', 'an Ogg file'],
  flac: ['sound', 'a FLAC file'],
  m4a: ['sound', 'an M4A or MP4 file'],
  webm: ['sound', 'a WebM file'],
  png: ['image', 'a PNG image'],
  jpeg: ['image', 'a JPEG image'],
  gif: ['image', 'a GIF image'],
  webp: ['image', 'a WebP image'],
  bmp: ['image', 'a BMP image'],
  avif: ['image', 'an AVIF image'],
  heic: ['image', 'a HEIC image'],
  tiff: ['image', 'a TIFF image'],
  workbook: ['table', 'a spreadsheet workbook'],
  text: ['table', 'a text file'],
  pdf: ['other', 'a PDF document'],
  zip: ['other', 'a compressed archive'],
  unknown: ['other', 'a file of an unknown kind'],
} as const satisfies Record<string, [FileCategory, string]>;

export type FileKind = keyof typeof kinds;

export interface FileType {
  kind: FileKind;
  category: FileCategory;
  /** With its article, to follow "This is". */
  name: string;
}

/** `sniffFile` looks no further than this, so a slice of a large file is enough. */
export const SNIFF_BYTES = 4096;

/* eslint-disable no-control-regex -- signatures are binary */
const signatures: [FileKind, RegExp][] = [
  ['wav', /^(RIFF|RIFX|RF64|BW64)(.{4}WAVE|.{0,7}$)/s],
  ['webp', /^RIFF.{4}WEBP/s],
  ['aiff', /^FORM.{4}AIF[FC]/s],
  ['ogg', /^OggS\0/],
  ['flac', /^fLaC[\0\x80]/],
  ['webm', /^\x1a\x45\xdf\xa3/],
  ['png', /^\x89PNG/],
  ['jpeg', /^\xff\xd8\xff/],
  ['gif', /^GIF8[79]a/],
  ['bmp', /^BM.{12}[\x0c\x28\x34\x38\x40\x6c\x7c]\0\0\0/s],
  ['tiff', /^(II[*+]\0|MM\0[*+])/],
  ['avif', /^\0.{3}ftyp(.{4}){0,8}avi[fs]/s],
  ['heic', /^\0.{3}ftyp(hei[cxms]|hev[cx]|m[is]f1)/s],
  ['m4a', /^\0.{3}ftyp/s],
  // FF FE, the byte-order mark of UTF-16, would be a frame of Layer I, which is left out for that reason.
  ['mp3', /^(ID3[\x02-\x04]|\xff[\xe2\xe3\xf2-\xf5\xfa-\xfd])/],
  ['aac', /^\xff[\xf0\xf1\xf8\xf9]/],
  ['pdf', /^%PDF-/],
  ['workbook', /^\xd0\xcf\x11\xe0/],
  ['workbook', /^PK\x03\x04.*(xl\/(workbook|worksheets|_rels|styles|theme)|opendocument\.spreadsheet)/s],
  ['zip', /^(PK\x03\x04|PK\x05\x06|\x1f\x8b|7z\xbc\xaf|Rar!\x1a)/],
];
const controlCharacters = /[\0-\x08\x0e-\x19\x1c-\x1f]/g;
/* eslint-enable no-control-regex */

function isText(head: Uint8Array): boolean {
  const text = new TextDecoder(encodingOf(head)).decode(head);
  return text.length > 0 && (text.match(controlCharacters)?.length ?? 0) <= text.length / 100;
}

/** The kind of a file, judged by its first bytes and never by its name. */
export function sniffFile(bytes: Uint8Array): FileType {
  const start = textAt(bytes, 0, SNIFF_BYTES);
  const kind =
    signatures.find(([, signature]) => signature.test(start))?.[0] ??
    (isText(bytes.subarray(0, SNIFF_BYTES)) ? 'text' : 'unknown');
  const [category, name] = kinds[kind];
  return { kind, category, name };
}
