import {
  applyMatrix,
  circulant,
  circulantEigenvalues,
  dft,
  idft,
  inFourierBasis,
  magnitude,
  maxAbs,
  maxDifference,
  multiply,
} from '#numerics';

export interface Inputs {
  p: Float64Array;
  x: Float64Array;
}

export function model({ p, x }: Inputs) {
  const n = p.length;
  const C = circulant(p);
  const eigenvalues = circulantEigenvalues(p);
  const X = dft(x);
  const Y = multiply(eigenvalues, X);
  const y = idft(Y).re;
  const direct = applyMatrix(C, x);
  const diagonalised = magnitude(inFourierBasis(C));
  const gains = magnitude(eigenvalues);
  return {
    C,
    diagonalised: { rows: n, cols: n, data: diagonalised },
    offDiagonal: maxAbs(diagonalised.filter((_, at) => at % (n + 1) !== 0)),
    eigenvalues,
    zeros: [...gains.keys()].filter((k) => gains[k] <= 1e-12 * maxAbs(gains)),
    X,
    Y,
    y,
    direct,
    error: maxDifference(y, direct),
  };
}
