import type { Progress } from '#numerics';
import type { Figure } from './figure.ts';
import type { Inputs } from './inputs.ts';
import type { Job, Report } from './model-host.ts';
import { resultUnpacker } from './result-transfer.ts';

/** Runs a figure's model, one job at a time. */
export interface ModelRunner {
  run(inputs: Inputs, progress: Progress): Promise<unknown>;
  /** Ends the job under way, which then rejects with `Stopped`, and frees what the model holds. */
  stop(): void;
}

export class Stopped extends Error {}

export const inlineRunner = (figure: Figure): ModelRunner => ({
  run: async (inputs, progress) => figure.model(inputs, progress),
  stop: () => undefined,
});

export function workerRunner({ id }: Figure, startWorker: () => Worker): ModelRunner {
  let worker: Worker | undefined;
  let sent: Inputs = {};
  const unpack = resultUnpacker();
  let abandon: ((reason: Error) => void) | undefined;

  function end(reason: Error) {
    worker?.terminate();
    worker = undefined;
    sent = {};
    abandon?.(reason);
  }

  return {
    stop: () => end(new Stopped()),
    run: (inputs, progress) =>
      new Promise((resolve, reject) => {
        abandon = reject;
        worker ??= startWorker();
        worker.onerror = () => end(new Error('The computation could not start. Check the connection.'));
        worker.onmessage = ({ data }: MessageEvent<Report>) => {
          if ('progress' in data) progress(data.progress);
          else if ('error' in data) reject(new Error(data.error));
          else resolve(unpack(data.result));
        };
        const changed = Object.entries(inputs).filter(([name, input]) => sent[name] !== input);
        worker.postMessage({ id, changed: Object.fromEntries(changed) } satisfies Job);
        sent = inputs;
      }),
  };
}
