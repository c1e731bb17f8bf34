/** Browsers round their clocks, often to a millisecond, so a measurement has to last far longer than that. */
const SHORTEST_MILLISECONDS = 15;

/** The mean seconds for one call. The calls come in doubling batches, so that reading the clock costs little. */
export function secondsPerCall(job: () => unknown, now = () => performance.now()): number {
  const start = now();
  for (let batch = 1, calls = 0; ; batch *= 2) {
    for (let call = 0; call < batch; call++) job();
    calls += batch;
    const elapsed = now() - start;
    if (elapsed >= SHORTEST_MILLISECONDS) return elapsed / calls / 1000;
  }
}
