import { InputError } from '@snpfront/core';
import type { Prisma } from '@snpfront/database';

const MOST_TAGS = 30;

/** Postgres stores no NUL, and a message may quote one from a binary file. */
export function storable(text: string): string {
  return text.replaceAll('\0', '\uFFFD');
}

/** Plain data for a JSON column, which takes neither a NUL nor half of a surrogate pair. */
export function storableJson(data: unknown): Prisma.InputJsonObject {
  const mend = (_: string, value: unknown) =>
    typeof value === 'string' ? storable(value).replace(/\p{Surrogate}/gu, '\uFFFD') : value;
  return JSON.parse(JSON.stringify(data, mend)) as Prisma.InputJsonObject;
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

export function requiredText(text: string, what: string, longest = 255): string {
  const checked = checkedText(text, what, longest);
  if (checked) return checked;
  throw new InputError(`${what} is empty; give one.`);
}

export function checkedTags(tags: string[] | null | undefined): string[] {
  const distinct = [...new Set(tags?.map((tag) => requiredText(tag, 'A tag', 50)))];
  if (distinct.length <= MOST_TAGS) return distinct;
  throw new InputError(`These are ${distinct.length} tags; keep at most ${MOST_TAGS}.`);
}
