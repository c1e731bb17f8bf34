import type { Vector } from '#numerics';
import type { Clip, Simulated } from '#runtime';
import type { Data } from '#samples';

/** Samples at the rate of the input they were made from. Nothing plays unless that input is a sound. */
export const playable = (samples: Vector | undefined, input: Data | Simulated): Clip | undefined =>
  samples && input.kind === 'sound' ? { samples, rate: input.rate } : undefined;
