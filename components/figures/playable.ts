import type { Vector } from '#numerics';
import type { Clip, Simulated } from '#runtime';
import type { Data } from '#samples';

/** Samples at the rate of the input they were made from. Nothing plays unless that input is a sound. */
export const playable = (samples: Vector | undefined, input: Data | Simulated): Clip | undefined =>
  samples && input.kind === 'sound' ? { samples, rate: input.rate } : undefined;

/** For the `applies` of a play button, in a figure whose `input` may be no sound. */
export const hasSound = ({ input }: { input: Data | Simulated }): boolean => input.kind === 'sound';
