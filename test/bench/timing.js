import { median } from '#numerics';

/** Work is repeated for this long, so that each timing bears its share of garbage collection. */
export const STRETCH_MS = 60;

/** A function that times `call` and returns the milliseconds per call. */
export const timer = (call) => () => {
  const start = performance.now();
  for (let calls = 1; ; calls++) {
    call();
    const elapsed = performance.now() - start;
    if (elapsed >= STRETCH_MS) return elapsed / calls;
  }
};

const WARM_UP_ROUNDS = 4;

/** The median of each timer. They take turns, so that a change in the machine's load falls on all alike. */
export async function alternate(timers, rounds) {
  const times = timers.map(() => []);
  for (let round = 0; round < WARM_UP_ROUNDS + rounds; round++) {
    for (const [i, time] of timers.entries()) times[i].push(await time());
  }
  return times.map((all) => median(all.slice(WARM_UP_ROUNDS)));
}
