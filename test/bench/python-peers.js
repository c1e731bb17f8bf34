import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

const SCRIPT = fileURLToPath(new URL('peers.py', import.meta.url));

function start(python) {
  const child = spawn(python, [SCRIPT], { stdio: ['pipe', 'pipe', 'inherit'] });
  // A Python that is missing or has stopped shows as the end of its output.
  child.on('error', () => child.stdout.push(null));
  child.stdin.on('error', () => {});
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const reply = async () => JSON.parse((await lines.next()).value ?? 'null');
  return {
    reply,
    async time(request) {
      child.stdin.write(`${JSON.stringify(request)}\n`);
      const milliseconds = await reply();
      if (milliseconds === null) throw new Error(`${python} stopped while timing ${request.work}.`);
      return milliseconds;
    },
    close: () => child.stdin.end(),
  };
}

/**
 * Starts peers.py in $PYTHON if that is set, else in whichever of python3 and the system's own has more of the
 * libraries. `versions` has a version for each of `scipy` and `skimage` that it found.
 */
export async function startPythonPeers() {
  const candidates = process.env.PYTHON ? [process.env.PYTHON] : ['python3', '/usr/bin/python3'];
  const started = [];
  for (const python of candidates) {
    const { reply, ...peers } = start(python);
    started.push({ ...peers, versions: (await reply()) ?? {} });
  }
  const found = ({ versions }) => Object.values(versions).filter(Boolean).length;
  const [best, ...others] = started.sort((a, b) => found(b) - found(a));
  for (const other of others) other.close();
  return best;
}
