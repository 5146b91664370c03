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

/** A suggestion as a button's words; null if the user must fill something in. */
export function describeSuggestion(suggestion: Choices): string | null {
  const { columns = {}, qualityScale, sheet, contig, matchBy } = suggestion;
  if (contig !== undefined || Object.values(columns).includes(BLANK)) return null;
  const phrases = [
    ...Object.entries(columns).map(([role, column]) =>
      column === 'none'
        ? `leave out “${ROLE_LABELS[role]}”`
        : `use ${/^\d+$/.test(column) ? `column ${column}` : column} for “${ROLE_LABELS[role]}”`,
    ),
    qualityScale && `divide scores by ${qualityScale}`,
    sheet && `read the sheet “${sheet}”`,
    matchBy && `match by ${matchBy}`,
  ];
  const text = phrases.filter(Boolean).join(', ');
  return text && text[0].toUpperCase() + text.slice(1);
}
