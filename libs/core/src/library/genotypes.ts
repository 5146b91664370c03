/**
 * Calls as bit planes, one bit for each sample. A marker's row holds the plane of called samples,
 * then the binary digits of their dosages, lowest first. A sample with no call has no bit set.
 */
export interface Genotypes {
  readonly samples: readonly string[];
  /** Planes in each row: 3 for diploids, 4 for up to seven copies. */
  readonly planes: number;
  /** In shared memory where there is any, so that threads need no copy. */
  readonly words: Uint32Array;
}

export function wordsPerPlane(sampleCount: number): number {
  return Math.ceil(sampleCount / 32);
}

/** Browsers have shared memory only on isolated pages. */
export function sharedMemory(bytes: number): ArrayBufferLike {
  return typeof SharedArrayBuffer === 'undefined'
    ? new ArrayBuffer(bytes)
    : new SharedArrayBuffer(bytes);
}

/** Copies of the counted allele; null where the sample has no call. */
export function dosageAt(genotypes: Genotypes, row: number, sample: number): number | null {
  const { samples, planes, words } = genotypes;
  const width = wordsPerPlane(samples.length);
  const bit = (plane: number) =>
    (words[(row * planes + plane) * width + (sample >> 5)] >>> (sample & 31)) & 1;
  let dosage = 0;
  for (let plane = 1; plane < planes; plane++) dosage += bit(plane) << (plane - 1);
  return bit(0) ? dosage : null;
}

export const NO_CALL = 128;

/** Packs one marker's dosages at a time into a row of `Genotypes`. */
export class CallPacker {
  /** The caller fills this for each marker, with dosages below NO_CALL or with NO_CALL. */
  readonly dosages: Uint8Array;
  /** The share of samples called in the row packed last. */
  callRate = NaN;
  private readonly quads: Int32Array;
  private readonly width: number;
  private readonly rows: Uint32Array[];

  constructor(private readonly sampleCount: number) {
    this.width = wordsPerPlane(sampleCount);
    const padded = new Uint8Array(this.width * 32).fill(NO_CALL);
    this.dosages = padded.subarray(0, sampleCount);
    this.quads = new Int32Array(padded.buffer);
    const widest = new Uint32Array(8 * this.width);
    this.rows = Array.from({ length: 9 }, (_, planes) => widest.subarray(0, planes * this.width));
  }

  /** The row is valid until the next call. */
  pack(ploidy: number): Uint32Array {
    const { width } = this;
    const digits = Math.min(7, Math.max(2, 32 - Math.clz32(ploidy)));
    const row = this.rows[1 + digits];
    let called = 0;
    for (let word = 0; word < width; word++) {
      row[word] = ~this.gather(word, 7);
      called += bitCount(row[word]);
      for (let digit = 0; digit < digits; digit++) {
        row[(1 + digit) * width + word] = this.gather(word, digit);
      }
    }
    this.callRate = called / this.sampleCount;
    return row;
  }

  /** One bit of each of 32 dosages. The product moves the low bits of four bytes side by side. */
  private gather(word: number, digit: number): number {
    let bits = 0;
    for (let i = 0; i < 8; i++) {
      const lowBits = (this.quads[8 * word + i] >>> digit) & 0x01010101;
      bits |= (Math.imul(lowBits, 0x10204080) >>> 28) << (4 * i);
    }
    return bits;
  }
}

export function bitCount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
