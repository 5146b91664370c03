/** Seeded random numbers (the sfc32 generator): the same on every machine. */
export class Random {
  /** All that the next numbers depend on. */
  readonly state: Int32Array;

  /** Each `stream` of one seed is a sequence of its own. */
  constructor(seed: number, stream = 0) {
    this.state = Int32Array.of(seed, Math.floor(seed / 2 ** 32), stream, 1);
    for (let i = 0; i < 16; i++) this.next();
  }

  /** From 0 up to, but never, 1. */
  next(): number {
    const { state } = this;
    const sum = (((state[0] + state[1]) | 0) + state[3]++) | 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + sum;
    return (sum >>> 0) / 2 ** 32;
  }

  /** A whole number from 0 to `count` − 1. */
  below(count: number): number {
    return (this.next() * count) | 0;
  }
}

const NEVER = 2 ** 29;

/** Draws how many trials fail before one succeeds: one draw for each success, not for each trial. */
export function failuresBeforeSuccess(random: Random, chance: number): () => number {
  if (chance <= 0) return () => NEVER;
  const scale = 1 / Math.log1p(-chance);
  return () => {
    const failures = Math.log(1 - random.next()) * scale;
    return failures < NEVER ? failures | 0 : NEVER;
  };
}
