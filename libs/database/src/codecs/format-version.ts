/** Every stored binary value starts with a byte that names its format. Returns what follows it. */
export function afterVersion(bytes: Uint8Array, version: number, what: string): Uint8Array {
  if (bytes[0] === version) return bytes.subarray(1);
  throw new Error(`${what} is stored in format ${bytes[0]}, which needs a newer snpfront.`);
}
