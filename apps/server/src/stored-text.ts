import { InputError } from '@snpfront/core';

/** Postgres stores no NUL, and a message may quote one from a binary file. */
export function storable(text: string): string {
  return text.replaceAll('\0', '\uFFFD');
}

/** A user's text, trimmed. `what` starts a sentence, such as "The name". */
export function checkedText(text: string | null | undefined, what: string, longest = 255): string {
  const trimmed = text?.trim() ?? '';
  if (trimmed.length > longest) {
    throw new InputError(`${what} has ${trimmed.length} characters; shorten it to ${longest}.`);
  }
  if (trimmed.includes('\0')) throw new InputError(`${what} holds a NUL character; remove it.`);
  return trimmed;
}
