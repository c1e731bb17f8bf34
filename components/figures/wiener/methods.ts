/** The ways to restore a recording or a photograph. The keys appear in links. */
export const METHODS = {
  estimated: 'Wiener, estimated spectra',
  true: 'Wiener, true spectra',
  tikhonov: 'Tikhonov',
};
