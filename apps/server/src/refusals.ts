import { InputError } from '@snpfront/core';
import type { Limits } from './limits';

/** The request is sound, but does not fit what is stored. */
export class ConflictError extends InputError {}

export class LimitError extends InputError {
  constructor(
    readonly limit: keyof Limits,
    readonly maximum: number,
    message: string,
  ) {
    super(message);
  }
}
