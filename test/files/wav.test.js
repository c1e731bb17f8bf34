import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CompressedSoundError, readWav, writeWav } from '#files';
import { vectorsOfOneLength } from '../support/arbitraries.js';
import { big, damaged, isClear, join, little, utf8 } from './bytes.js';

function wav(data, options = {}) {
  const { codec = 1, channels = 1, width = 2, bits = 8 * width, rate = 11025, id = 'RIFF' } = options;
  const { before = [], after = [], extensible = false, size = data.length } = options;
  const int = id === 'RIFX' ? big : little;
  const format = join(
    int(extensible ? 0xfffe : codec, 2),
    int(channels, 2),
    int(rate, 4),
    int(rate * channels * width, 4),
    int(channels * width, 2),
    int(bits, 2),
    extensible ? join(int(22, 2), int(bits, 2), int(0, 4), int(codec, 4), new Uint8Array(12)) : [],
  );
  const body = join('WAVE', before, 'fmt ', int(format.length, 4), format, 'data', int(size, 4), data, after);
  return join(id, int(options.riffSize ?? body.length, 4), body);
}

const samples = (bytes) => readWav(bytes).channels.map((channel) => [...channel]);
const pcm16 = join(little(-32768, 2), little(16384, 2));
const floats = (Type, ...values) => new Uint8Array(Type.from(values).buffer);
const ds64 = join('ds64', little(28, 4), little(0, 8), little(4, 8), little(2, 8), little(0, 4));
const rf64 = wav(pcm16, { id: 'RF64', before: ds64, size: 0xffffffff, after: join('LIST', little(0, 4)) });

describe('readWav', () => {
  test.each([2, 3, 4, 5, 6, 7, 8])('reads integers of %i bytes in both byte orders', (width) => {
    const full = 2n ** BigInt(8 * width - 1);
    const levels = [-full, -1n, 0n, 1n, full / 2n];
    const expected = [[-1, -1 / Number(full), 0, 1 / Number(full), 0.5]];
    expect(samples(wav(join(...levels.map((v) => little(v, width))), { width }))).toEqual(expected);
    expect(samples(wav(join(...levels.map((v) => big(v, width))), { width, id: 'RIFX' }))).toEqual(expected);
  });

  test.each([
    ['unsigned 8 bits', wav([0, 192], { width: 1 })],
    ['12 bits in 16', wav(pcm16, { bits: 12 })],
    ['32-bit floats', wav(floats(Float32Array, -1, 0.5), { codec: 3, width: 4 })],
    ['big-endian floats', wav(floats(Float32Array, 0.5, -1).reverse(), { codec: 3, width: 4, id: 'RIFX' })],
    [
      'extensible 64-bit floats',
      wav(floats(Float64Array, -1, 0.5), { codec: 3, width: 8, extensible: true }),
    ],
    ['RF64', rf64],
    ['an odd chunk', wav(pcm16, { before: join('junk', little(3, 4), 'abc\0') })],
    ['an odd chunk without its pad', wav(pcm16, { before: join('junk', little(3, 4), 'abc') })],
    ['a chunk after the sound', wav(pcm16, { after: join('LIST', little(2, 4), 'ab') })],
    ['a stream of unknown size', wav(join(pcm16, [7]), { size: 0xffffffff })],
    ['a stream from SoX', wav(pcm16, { size: 0x7ffff000 })],
    ['sizes never filled in', wav(pcm16, { size: 0, riffSize: 36 })],
    [
      'a view into a larger buffer',
      join('xyz', wav(floats(Float32Array, -1, 0.5), { codec: 3, width: 4 })).subarray(3),
    ],
  ])('reads %s', (_, bytes) => {
    expect(readWav(bytes)).toEqual({ sampleRate: 11025, channels: [Float64Array.of(-1, 0.5)] });
  });

  test('expands µ-law and A-law as the G.711 tables do', () => {
    const levels = (codec, codes) => samples(wav(codes, { codec, width: 1 }))[0].map((x) => x * 32768);
    expect(levels(7, [0x00, 0x80, 0xff, 0xfe, 0xef])).toEqual([-32124, 32124, 0, 8, 132]);
    expect(levels(6, [0x2a, 0xaa, 0xd5, 0x55, 0xc5])).toEqual([-32256, 32256, 8, -8, 264]);
  });

  test('separates channels', () => {
    expect(samples(wav([0, 64, 128, 192, 128, 0], { width: 1, channels: 3 }))).toEqual([
      [-1, 0.5],
      [-0.5, 0],
      [0, -1],
    ]);
  });

  test('reads a shipped recording', () => {
    const { sampleRate, channels } = readWav(readFileSync('src/samples/data/speech-0880.wav'));
    expect([sampleRate, channels.length, channels[0].length]).toEqual([16000, 1, 47840]);
  });

  test.each([
    [new Uint8Array(), /empty/],
    [wav([]), /no samples/],
    [utf8('1,2,3'), /text file, not a WAV/],
    [join('OggS\0'), /Ogg file, not a WAV/],
    [wav(pcm16, { size: 400 }), /cut off: it declares 400 bytes of sound but holds 4/],
    [wav(pcm16, { channels: 0 }), /no channels/],
    [wav(pcm16, { rate: 0 }), /0 Hz/],
    [wav(pcm16, { bits: 24 }), /do not fit/],
    [wav(floats(Float32Array, 0, NaN), { codec: 3, width: 4 }), /sample 1 of channel 1/],
  ])('names the cause of failure %#', (bytes, message) => expect(() => readWav(bytes)).toThrow(message));

  test('calls every truncation cut off', () => {
    const bytes = wav(pcm16);
    for (let end = 4; end < bytes.length; end++)
      expect(() => readWav(bytes.subarray(0, end))).toThrow(/cut off/);
  });

  test('hands a compressed codec on, with its rate', () => {
    const read = () => readWav(wav(pcm16, { codec: 0x11, bits: 4 }));
    expect(read).toThrow(CompressedSoundError);
    expect(read).toThrow(expect.objectContaining({ sampleRate: 11025 }));
  });

  test('gives finite samples or a FileError for damaged bytes', () => {
    const files = [
      wav(pcm16),
      wav(new Uint8Array(12), { width: 3, channels: 2, id: 'RIFX' }),
      wav([1, 2, 3], { codec: 7, width: 1, before: join('junk', little(3, 4), 'abc\0') }),
      rf64,
      wav(floats(Float32Array, 1, 2), { codec: 3, width: 4, extensible: true }),
    ];
    const property = fc.property(damaged(files), (bytes) => {
      try {
        return samples(bytes).every((channel) => channel.length > 0 && channel.every(Number.isFinite));
      } catch (error) {
        if (isClear(error)) return true;
        throw error;
      }
    });
    fc.assert(property, { numRuns: 3000 });
  });
});

describe('writeWav', () => {
  test('writes the canonical 16-bit file', () => {
    expect(writeWav({ sampleRate: 11025, channels: [[-1, 0.5]] }, 'pcm16')).toEqual(wav(pcm16));
  });

  test.each([
    ['pcm16', 2 ** -16],
    ['pcm24', 2 ** -24],
    ['float32', 2 ** -24],
  ])('%s reads back within rounding', (encoding, tolerance) => {
    fc.assert(
      fc.property(vectorsOfOneLength(3), (vectors) => {
        const channels = vectors.map((x) => x.map((value) => value / 11));
        expect(samples(writeWav({ sampleRate: 8000, channels }, encoding)).flat()).toBeNear(
          channels.flat(),
          tolerance,
        );
      }),
    );
  });

  test('clips integers but not floats', () => {
    const loud = { sampleRate: 8000, channels: [[3, -3]] };
    expect(samples(writeWav(loud, 'pcm16'))).toEqual([[32767 / 32768, -1]]);
    expect(samples(writeWav(loud, 'float32'))).toEqual([[3, -3]]);
  });

  test.each([
    [[[0, NaN]], /index 1/],
    [[[0], [0, 1]], /must match/],
    [[], /number of channels/],
    [[[1e300]], /too large/],
  ])('refuses %j', (channels, message) =>
    expect(() => writeWav({ sampleRate: 8000, channels })).toThrow(message),
  );
});
