import type { PreviewFields } from '@snpfront/api-client';

/** What the user has said of how to read a file. */
export interface Choices {
  columns?: Record<string, string>;
  qualityScale?: number;
  sheet?: string;
  contig?: string;
  matchBy?: 'id' | 'position';
  species?: string;
  build?: string;
  name?: string;
}

export const ROLE_LABELS: Record<string, string> = {
  id: 'Marker id',
  contig: 'Contig',
  position: 'Position',
  alleles: 'Alleles',
  maf: 'MAF',
  quality: 'Quality',
  cost: 'Cost',
  designScore: 'Design score',
  callRate: 'Call rate',
  validated: 'Validated',
  coding: 'Coding',
  flanks: 'Flanks',
  ref: 'First allele',
  alt: 'Second allele',
};

/** In a suggestion, this stands for what only the user can name. */
const BLANK = 'NAME';

export function merged(choices: Choices, change: Choices): Choices {
  return { ...choices, ...change, columns: { ...choices.columns, ...change.columns } };
}

function describeChange(
  { columns = {}, qualityScale, sheet, matchBy }: Choices,
  headings: string[],
) {
  const phrases = [
    ...Object.entries(columns).map(([role, column]) =>
      column === 'none'
        ? `leave out “${ROLE_LABELS[role]}”`
        : `use ${headings[Number(column) - 1] ?? column} for “${ROLE_LABELS[role]}”`,
    ),
    qualityScale && `divide scores by ${qualityScale}`,
    sheet && `read the sheet “${sheet}”`,
    matchBy && `match by ${matchBy}`,
  ];
  return phrases
    .filter(Boolean)
    .join(', ')
    .replace(/^./, (letter) => letter.toUpperCase());
}

/** A suggestion as buttons. Where several columns fit, each is offered, as none is the likelier. */
export function offersOf(suggestion: Choices, preview?: PreviewFields) {
  const { columns = {}, contig } = suggestion;
  if (contig !== undefined || Object.values(columns).includes(BLANK)) return [];
  const doubt = preview?.mapping.find(
    ({ role, candidates }) => role in columns && candidates.length > 1,
  );
  const changes = doubt?.candidates.map((column) => ({
    columns: { [doubt.role]: String(column) },
  })) ?? [suggestion];
  return changes
    .map((change) => ({ change, label: describeChange(change, preview?.headings ?? []) }))
    .filter(({ label }) => label !== '');
}
