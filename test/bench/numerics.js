import FFT from 'fft.js';
import { convolve, deblur, dft, toeplitzMultiply, whiteNoise, wienerDeconvolve } from '#numerics';
import { noiseImage } from '../support/images.js';
import { startPythonPeers } from './python-peers.js';
import { alternate, STRETCH_MS, timer } from './timing.js';

const count = (n) => n.toLocaleString('en');
const complexNoise = (n) => ({ re: whiteNoise(n, 1), im: whiteNoise(n, 2) });
const calling =
  (f, ...args) =>
  () =>
    f(...args);

function againstFftJs(n) {
  const x = complexNoise(n);
  const fft = new FFT(n);
  const input = Float64Array.from({ length: 2 * n }, (_, at) => (at % 2 ? x.im : x.re)[at >> 1]);
  const output = new Float64Array(2 * n);
  return {
    work: `dft, complex, n = ${count(n)}`,
    call: calling(dft, x),
    peerName: 'fft.js',
    peerCall: () => fft.transform(output, input),
    limit: 2,
    // For its first few hundred calls the process is still growing, and each result lands on untouched pages.
    rounds: 61,
  };
}

/** dft must return new arrays, and bare fft.js need not. This shows what that alone costs on the machine. */
function againstAllocatingFftJs(n) {
  const { work, call } = againstFftJs(n);
  const [fft, input] = [new FFT(n), whiteNoise(2 * n, 1)];
  const peerCall = () => fft.transform(new Float64Array(2 * n), input);
  return { work: `${work}, like for like`, call, peerName: 'fft.js into a new array', peerCall };
}

async function againstMathjs(n) {
  const math = await import('mathjs');
  const x = complexNoise(n);
  const entries = Array.from(x.re, (re, j) => math.complex(re, x.im[j]));
  return {
    work: `dft, complex, n = ${count(n)}`,
    call: calling(dft, x),
    peerName: 'mathjs',
    peerCall: calling(math.fft, entries),
    limit: 1 / 100,
  };
}

const deblurring = (rows, cols, limit) => ({
  work: `deblur, ${rows}×${cols}`,
  call: calling(deblur, noiseImage(rows, cols), noiseImage(15, 15), 0.01),
  peerName: 'skimage.restoration.wiener',
  python: { work: 'deblur', sizes: [rows, cols, 15] },
  limit,
});

/**
 * `limit` is the most that our time may be, as a multiple of the peer's. Some work has none.
 * Each comparison is set up in its turn, so that its memory does not burden those before it.
 */
async function* comparisons() {
  yield againstFftJs(65_536);
  yield againstAllocatingFftJs(65_536);
  yield {
    work: 'convolve, 480,000 by 48,000',
    call: calling(convolve, whiteNoise(480_000, 1), whiteNoise(48_000, 2)),
    peerName: 'scipy.signal.fftconvolve',
    python: { work: 'convolve', sizes: [480_000, 48_000] },
    limit: 1,
  };
  yield {
    work: 'toeplitzMultiply, n = 65,536',
    call: calling(toeplitzMultiply, ...[1, 2, 3].map((seed) => whiteNoise(65_536, seed))),
    peerName: 'scipy.linalg.matmul_toeplitz',
    python: { work: 'toeplitz_multiply', sizes: [65_536] },
    limit: 1,
  };
  yield deblurring(512, 512, 2);
  yield deblurring(300, 400);
  yield deblurring(172, 448);
  yield {
    work: 'wienerDeconvolve, a minute at 48 kHz',
    call: calling(wienerDeconvolve, whiteNoise(2_880_000, 1), whiteNoise(4800, 2), 0.01),
    peerName: 'scipy.fft',
    python: { work: 'wiener_deconvolve', sizes: [2_880_000, 4800] },
    rounds: 5,
  };
  yield againstMathjs(1000);
  yield againstMathjs(1009);
}

function describeTarget(limit, peerName) {
  if (limit === undefined) return `none; beside ${peerName}`;
  if (limit < 1) return `at least ${1 / limit}× faster than ${peerName}`;
  return limit === 1 ? `no slower than ${peerName}` : `at most ${limit}× ${peerName}`;
}

/**
 * Rows {work, ours, peer, target, met}, with `ours` and `peer` the median milliseconds per call once warm.
 * Where Python lacks the peer, `peer` is null and `skipped` says so. `met` is null then, or without a target.
 */
export async function benchNumerics() {
  const peers = await startPythonPeers();
  const rows = [];
  try {
    for await (const { work, call, peerName, peerCall, python, limit, rounds = 15 } of comparisons()) {
      const [library] = peerName.split('.');
      const skipped = python && !peers.versions[library] ? `Python has no ${library}` : undefined;
      const timePeer = python ? () => peers.time({ ...python, stretch: STRETCH_MS }) : timer(peerCall);
      const [ours, peer = null] = await alternate([timer(call), ...(skipped ? [] : [timePeer])], rounds);
      const met = skipped || limit === undefined ? null : ours <= limit * peer;
      const name = python && !skipped ? `${peerName} ${peers.versions[library]}` : peerName;
      rows.push({ work, ours, peer, target: describeTarget(limit, name), met, ...(skipped && { skipped }) });
    }
  } finally {
    peers.close();
  }
  return rows;
}
