import { sharedMemory, wordsPerPlane, type Genotypes } from './genotypes';

const BLOCK_ROWS = 256;

/** Collects packed rows in blocks, so that growing never copies more than a few of them. */
export class GenotypeBuilder {
  private readonly blocks: (Uint32Array | undefined)[] = [];
  private widestRow = 0;

  /** What the finished genotypes would take. */
  get bytes(): number {
    return Math.max(0, this.blocks.length - 1) * BLOCK_ROWS * this.widestRow * 4;
  }

  set(row: number, calls: Uint32Array): void {
    this.widestRow = Math.max(this.widestRow, calls.length);
    const [index, stride] = [Math.floor(row / BLOCK_ROWS), this.widestRow];
    let block = this.blocks[index];
    if (block?.length !== stride * BLOCK_ROWS) {
      block = new Uint32Array(stride * BLOCK_ROWS);
      for (let i = 0; i < row % BLOCK_ROWS; i++)
        block.set(this.rowAt(index * BLOCK_ROWS + i), i * stride);
      this.blocks[index] = block;
    }
    block.set(calls, (row % BLOCK_ROWS) * stride);
  }

  compare(first: number, second: number): number {
    const [one, other] = [this.rowAt(first), this.rowAt(second)];
    for (let i = 0; i < this.widestRow; i++) {
      const difference = (one.at(i) ?? 0) - (other.at(i) ?? 0);
      if (difference !== 0) return difference;
    }
    return 0;
  }

  /** `order` lists the rows as they were set, in the order wanted. */
  finish(samples: readonly string[], order: Uint32Array): Genotypes | null {
    const stride = this.widestRow;
    if (stride === 0 || samples.length === 0) return null;
    const words = new Uint32Array(sharedMemory(order.length * stride * 4));
    order.forEach((row, i) => words.set(this.rowAt(row), i * stride));
    return { samples, planes: stride / wordsPerPlane(samples.length), words };
  }

  private rowAt(row: number): Uint32Array {
    const block = this.blocks[Math.floor(row / BLOCK_ROWS)] ?? new Uint32Array();
    const stride = block.length / BLOCK_ROWS;
    return block.subarray((row % BLOCK_ROWS) * stride, ((row % BLOCK_ROWS) + 1) * stride);
  }
}
