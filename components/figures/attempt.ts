import { SingularError } from '#numerics';

type Refusal<T> = { problem: string } & { [Key in Exclude<keyof T, 'problem'>]?: never };

/** The result of some work, or the sentence with which the numerics refused it. */
export function attempt<T extends object>(work: () => T): (T & { problem?: never }) | Refusal<T> {
  try {
    return work();
  } catch (error) {
    if (error instanceof RangeError) return { problem: error.message } as Refusal<T>;
    throw error;
  }
}

/** The solution, or nothing if the problem has no unique one. */
export function unlessSingular<T>(solve: () => T): T | undefined {
  try {
    return solve();
  } catch (error) {
    if (error instanceof SingularError) return undefined;
    throw error;
  }
}
