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
