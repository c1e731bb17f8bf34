import { choice } from '#runtime';

export const windowChoice = choice({
  label: 'Window',
  options: { boxcar: 'None', hann: 'Hann' },
  initial: 'boxcar',
});
