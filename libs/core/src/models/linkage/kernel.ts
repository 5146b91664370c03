import { KERNEL } from '../../generated/kernel';
import { lazy } from '../../util/lazy';

/** The functions of libs/core/wasm. Their pointers are byte offsets into `memory`. */
export interface Kernel {
  memory: WebAssembly.Memory;
  configure(planes: number, bytes: number, diploid: boolean, samples: number, fewest: number): void;
  summarise(record: number): void;
  correlate(record: number, count: number, out: number): void;
  subtract(remainder: number, correlations: number, count: number, coefficient: number): void;
  drainSquares(remainder: number, weights: number, count: number): number;
}

const PAGE_BYTES = 65_536;

const compiled = lazy(() => new WebAssembly.Module(KERNEL));

export function newKernel(): Kernel {
  return new WebAssembly.Instance(compiled()).exports as unknown as Kernel;
}

/** Returns the kernel's memory, with room for this many bytes. Growing it ends earlier views. */
export function reserve({ memory }: Kernel, bytes: number): ArrayBuffer {
  const lacking = bytes - memory.buffer.byteLength;
  if (lacking > 0) memory.grow(Math.ceil(lacking / PAGE_BYTES));
  return memory.buffer;
}
