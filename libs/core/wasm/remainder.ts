// AssemblyScript: the vector work of a regression's remainder. Counts are rounded up to four, so
// callers pad with zeros.

/** remainder (32-bit floats) −= coefficient · correlations (16-bit integers). */
export function subtract(
  remainder: usize,
  correlations: usize,
  count: usize,
  coefficient: f32,
): void {
  const factor = f32x4.splat(coefficient);
  for (let i: usize = 0; i < count; i += 4) {
    const values = f32x4.convert_i32x4_s(v128.load16x4_s(correlations + 2 * i));
    const at = remainder + 4 * i;
    v128.store(at, f32x4.sub(v128.load(at), f32x4.mul(factor, values)));
  }
}

/** Returns Σ weight · remainder², and leaves the remainder at zero. */
export function drainSquares(remainder: usize, weights: usize, count: usize): f32 {
  let sums = f32x4.splat(0);
  for (let i: usize = 0; i < 4 * count; i += 16) {
    const values = v128.load(remainder + i);
    sums = f32x4.add(sums, f32x4.mul(f32x4.mul(values, values), v128.load(weights + i)));
    v128.store(remainder + i, f32x4.splat(0));
  }
  const two = f32x4.add(sums, f32x4.shuffle(sums, sums, 2, 3, 0, 1));
  return f32x4.extract_lane(two, 0) + f32x4.extract_lane(two, 1);
}
