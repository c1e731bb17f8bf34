/** The result of some work, or the sentence with which the numerics refused it. */
export function attempt<T extends object>(work: () => T): (T & { problem?: never }) | { problem: string } {
  try {
    return work();
  } catch (error) {
    if (error instanceof RangeError) return { problem: error.message };
    throw error;
  }
}
