import { InputError } from '@snpfront/core';
import type { ColumnRole, ReadChoices } from '@snpfront/formats';
import { checkedText } from '../stored-text';

/** As GraphQL gives them, with null for what was left open. */
export type GivenChoices = {
  [Name in Exclude<keyof ReadChoices, 'columns'>]?: ReadChoices[Name] | null;
} & { columns?: Partial<Record<ColumnRole, string | null>> | null };

function filled(texts: Record<string, string | null | undefined>, noun = '') {
  const entries = Object.entries(texts).map(
    ([name, text]) => [name, checkedText(text, `The ${name}${noun}`)] as const,
  );
  return Object.fromEntries(entries.filter(([, text]) => text !== ''));
}

export function checkedChoices(given: GivenChoices) {
  const { columns, qualityScale, matchBy, sheet, contig, species, build } = given;
  if (qualityScale != null && qualityScale <= 0) {
    throw new InputError('The quality scale must be a number above 0, such as 100.');
  }
  return {
    ...filled({ sheet, contig, species, build }),
    columns: filled(columns ?? {}, ' column'),
    qualityScale: qualityScale ?? undefined,
    matchBy: matchBy ?? undefined,
  } satisfies ReadChoices;
}
