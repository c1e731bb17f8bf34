/** A file that cannot be read. The message names the cause, in words meant for the reader. */
export class FileError extends Error {
  override name = 'FileError';
}

/** Sound in a format that `readWav` does not decode but that a browser may. */
export class CompressedSoundError extends FileError {
  override name = 'CompressedSoundError';
  /** The file's own rate in hertz, if its header gives one. */
  readonly sampleRate: number | undefined;

  constructor(message: string, sampleRate?: number) {
    super(message);
    this.sampleRate = sampleRate;
  }
}

/** A table whose numbers can be read in two ways. The `decimal` option of `readTable` settles it. */
export class AmbiguousDecimalError extends FileError {
  override name = 'AmbiguousDecimalError';
}
