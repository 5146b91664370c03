/** A fault in what the user gave us. Its message says where, why and what to do; no stack is shown. */
export class InputError extends Error {
  override name = 'InputError';
}
