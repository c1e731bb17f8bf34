export { AmbiguousDecimalError, CompressedSoundError, FileError } from './errors.ts';
export { greyFromRgba, type Pixels } from './grey.ts';
export {
  checkFileSize,
  MAX_IMAGE_BYTES,
  MAX_IMAGE_PIXELS,
  MAX_SOUND_BYTES,
  MAX_TABLE_BYTES,
} from './limits.ts';
export { readPng } from './read-png.ts';
export { readWav, type Sound } from './read-wav.ts';
export { SNIFF_BYTES, sniffFile, type FileCategory, type FileKind, type FileType } from './sniff.ts';
export { writeWav, type WavEncoding } from './write-wav.ts';
export { checkImage, imageSize, type ImageSize } from './image-size.ts';
export { nativeSampleRate } from './native-sample-rate.ts';
export { readTable, type Column, type Table, type TableOptions } from './read-table.ts';
export type { DecimalMark } from './table-cell.ts';
export type { TimeAxis } from './table-time.ts';
export type { TimeUnit } from './time-column.ts';
export { writeCsv } from './write-csv.ts';
