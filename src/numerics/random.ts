import { power } from './measures.ts';
import type { Vector } from './types.ts';
import { scale, tabulate } from './vectors.ts';

export interface Random {
  /** Uniform in [0, 1). */
  uniform(): number;
  /** Standard normal. */
  normal(): number;
  /** A whole number, both ends included. */
  integer(low: number, high: number): number;
}

/** The same seed gives the same numbers on every device, so a link repeats its noise. */
export function seededRandom(seed: number): Random {
  // A Weyl sequence through MurmurHash3's finaliser. Hashing the seed keeps neighbouring seeds unrelated.
  let state = scramble(seed + 1);
  const uniform = () => scramble((state = (state + 0x9e3779b9) | 0)) / 2 ** 32;
  return {
    uniform,
    normal: () => Math.sqrt(-2 * Math.log(1 - uniform())) * Math.cos(2 * Math.PI * uniform()),
    integer: (low, high) => low + Math.floor(uniform() * (high - low + 1)),
  };
}

function scramble(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}

/** n independent normal samples with standard deviation `sigma`. */
export function whiteNoise(n: number, seed: number, sigma = 1): Float64Array {
  const random = seededRandom(seed);
  return tabulate(n, () => sigma * random.normal());
}

/** White noise whose power lies exactly `snrDb` decibels below the signal's. */
export function noiseAtSnr(signal: Vector, snrDb: number, seed: number): Float64Array {
  const noise = whiteNoise(signal.length, seed);
  return scale(noise, Math.sqrt(power(signal) / power(noise) / 10 ** (snrDb / 10)));
}
