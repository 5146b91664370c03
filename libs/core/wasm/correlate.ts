// AssemblyScript: correlations between markers, over the samples called at both.
// A record is a summary and then bit planes, each padded to whole vectors. The first plane marks
// called samples. Diploids then have "homozygous" and "two copies", which centre a dosage on
// -1, 0 or 1; other ploidies have the dosage's binary digits.

const SUMMARY_BYTES: usize = 32;
const ONE: f64 = 32767;

let planes: usize = 0;
let planeBytes: usize = 0;
let isDiploid = false;
let sampleCount: f64 = 0;
let fewestShared: f64 = 0;

// The sums over one pair's shared samples.
let shared: f64 = 0;
let sumX: f64 = 0;
let sumY: f64 = 0;
let sumXX: f64 = 0;
let sumYY: f64 = 0;
let sumXY: f64 = 0;

export function configure(
  planeCount: usize,
  bytes: usize,
  diploid: bool,
  samples: f64,
  fewest: f64,
): void {
  planes = planeCount;
  planeBytes = bytes;
  isDiploid = diploid;
  sampleCount = samples;
  fewestShared = fewest;
}

/** Lanes of 16 bits hold the counts of 524,160 samples. */
function tally(counts: v128, bits: v128): v128 {
  return i16x8.add(counts, i16x8.extadd_pairwise_i8x16_u(i8x16.popcnt(bits)));
}

function total(counts: v128): f64 {
  const four = i32x4.extadd_pairwise_i16x8_u(counts);
  const two = i32x4.add(four, i32x4.shuffle(four, four, 2, 3, 0, 1));
  return f64(i32x4.extract_lane(two, 0) + i32x4.extract_lane(two, 1));
}

function countInAll(first: usize, second: usize, third: usize): f64 {
  let counts = i16x8.splat(0);
  for (let i: usize = 0; i < planeBytes; i += 16) {
    const both = v128.and(v128.load(first + i), v128.load(second + i));
    counts = tally(counts, v128.and(both, v128.load(third + i)));
  }
  return total(counts);
}

function diploidProducts(first: usize, second: usize): f64 {
  const bytes = planeBytes;
  let homozygous = i16x8.splat(0);
  let opposite = homozygous;
  for (let i = bytes; i < 2 * bytes; i += 16) {
    const both = v128.and(v128.load(first + i), v128.load(second + i));
    const unlike = v128.xor(v128.load(first + bytes + i), v128.load(second + bytes + i));
    homozygous = tally(homozygous, both);
    opposite = tally(opposite, v128.and(both, unlike));
  }
  return total(homozygous) - 2 * total(opposite);
}

function sumDiploid(first: usize, second: usize): void {
  const bytes = planeBytes;
  let called = i16x8.splat(0);
  let homozygousX = called;
  let homozygousY = called;
  let doubleX = called;
  let doubleY = called;
  for (let i: usize = 0; i < bytes; i += 16) {
    const calledX = v128.load(first + i);
    const calledY = v128.load(second + i);
    called = tally(called, v128.and(calledX, calledY));
    homozygousX = tally(homozygousX, v128.and(v128.load(first + bytes + i), calledY));
    homozygousY = tally(homozygousY, v128.and(v128.load(second + bytes + i), calledX));
    doubleX = tally(doubleX, v128.and(v128.load(first + 2 * bytes + i), calledY));
    doubleY = tally(doubleY, v128.and(v128.load(second + 2 * bytes + i), calledX));
  }
  shared = total(called);
  sumXX = total(homozygousX);
  sumYY = total(homozygousY);
  sumX = 2 * total(doubleX) - sumXX;
  sumY = 2 * total(doubleY) - sumYY;
  sumXY = diploidProducts(first, second);
}

function digitSum(marker: usize, mask: usize): f64 {
  let sum: f64 = 0;
  for (let i: usize = 1; i < planes; i++) {
    sum += f64(1 << i32(i - 1)) * countInAll(marker + i * planeBytes, mask, mask);
  }
  return sum;
}

function digitProducts(first: usize, second: usize, mask: usize): f64 {
  let sum: f64 = 0;
  for (let i: usize = 1; i < planes; i++) {
    for (let j: usize = 1; j < planes; j++) {
      const count = countInAll(first + i * planeBytes, second + j * planeBytes, mask);
      sum += f64(1 << i32(i + j - 2)) * count;
    }
  }
  return sum;
}

function sumPair(first: usize, second: usize): void {
  if (isDiploid) {
    sumDiploid(first, second);
    return;
  }
  shared = countInAll(first, second, second);
  sumX = digitSum(first, second);
  sumY = digitSum(second, first);
  sumXX = digitProducts(first, first, second);
  sumYY = digitProducts(second, second, first);
  sumXY = digitProducts(first, second, first);
}

/** Fills in a record's summary: its calls, their sum, and 1 over their spread. */
export function summarise(record: usize): void {
  sumPair(record + SUMMARY_BYTES, record + SUMMARY_BYTES);
  const spread = shared * sumXX - sumX * sumX;
  store<f64>(record, shared);
  store<f64>(record, sumX, 8);
  store<f64>(record, spread > 0 ? 1 / sqrt(spread) : 0, 16);
}

function correlation(first: usize, second: usize): f64 {
  const planesX = first + SUMMARY_BYTES;
  const planesY = second + SUMMARY_BYTES;
  if (load<f64>(first) + load<f64>(second) === 2 * sampleCount) {
    const products = isDiploid
      ? diploidProducts(planesX, planesY)
      : digitProducts(planesX, planesY, planesX);
    const covariance = sampleCount * products - load<f64>(first, 8) * load<f64>(second, 8);
    return covariance * load<f64>(first, 16) * load<f64>(second, 16);
  }
  sumPair(planesX, planesY);
  const spreads = (shared * sumXX - sumX * sumX) * (shared * sumYY - sumY * sumY);
  return spreads > 0 && shared >= fewestShared ? (shared * sumXY - sumX * sumY) / sqrt(spreads) : 0;
}

/** Writes a record's correlations with itself and those after it, as 16-bit shares of ONE. */
export function correlate(record: usize, count: usize, out: usize): void {
  const recordBytes = SUMMARY_BYTES + planes * planeBytes;
  for (let i: usize = 0; i < count; i++) {
    store<i16>(out + 2 * i, i16(nearest(ONE * correlation(record, record + i * recordBytes))));
  }
}
