import type { MatrixLike } from '#numerics';

/** Single precision is ample for drawing, and halves what a worker has to send. */
export const forDisplay = ({ rows, cols, data }: MatrixLike): MatrixLike => ({
  rows,
  cols,
  data: new Float32Array(data),
});
