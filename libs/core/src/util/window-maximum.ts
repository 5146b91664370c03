/** The best of `values[from ..= to]` in constant time, for a window that only moves right. */
export class WindowMaximum {
  private readonly queue: Int32Array;
  private head = 0;
  private tail = 0;
  private next = 0;

  constructor(private readonly values: Float64Array) {
    this.queue = new Int32Array(values.length);
  }

  reset(): void {
    this.head = this.tail = this.next = 0;
  }

  /** The index of the largest value, the earliest among equals; −1 for an empty window. */
  argmax(from: number, to: number): number {
    const { queue, values } = this;
    for (; this.next <= to; this.next++) {
      while (this.tail > this.head && values[queue[this.tail - 1]] < values[this.next]) this.tail--;
      queue[this.tail++] = this.next;
    }
    while (this.head < this.tail && queue[this.head] < from) this.head++;
    return this.head < this.tail ? queue[this.head] : -1;
  }
}
