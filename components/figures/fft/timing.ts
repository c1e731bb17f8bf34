/** Browsers round their clocks, to a millisecond at worst, so a batch has to last far longer than that. */
const BATCH_MILLISECONDS = 15;
const BATCHES = 3;

/** The seconds that one call takes in the quickest of a few batches: other work can only slow a batch down. */
export function secondsPerCall(job: () => unknown, now = () => performance.now()): number {
  let best = Infinity;
  for (let calls = 1, batches = 0; batches < BATCHES;) {
    const start = now();
    for (let call = 0; call < calls; call++) job();
    const elapsed = now() - start;
    if (elapsed < BATCH_MILLISECONDS) {
      calls *= 2;
    } else {
      best = Math.min(best, elapsed / calls);
      batches++;
    }
  }
  return best / 1000;
}
