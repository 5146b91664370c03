/** The memory behind every typed array in a value, to move to another thread rather than copy. */
export function buffersIn(value: unknown, found = new Set<ArrayBuffer>()): Set<ArrayBuffer> {
  if (ArrayBuffer.isView(value)) {
    // Moving has a fixed price that a small array does not repay.
    if (value.buffer instanceof ArrayBuffer && value.byteLength > 65_536) found.add(value.buffer);
  } else if (typeof value === 'object' && value !== null) {
    for (const each of Object.values(value)) buffersIn(each, found);
  }
  return found;
}
