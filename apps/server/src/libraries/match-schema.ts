import { builder } from '../graphql/builder';
import type { AttachmentKindName, MatchReport } from './attachments';
import { MatchKey } from './choices-schema';

export const ATTACHMENT_KINDS = {
  TABLE: { description: 'A table of values for the markers. It makes a new version.' },
  GENES: { description: 'Genes, as GFF3, GTF or BED. They make a new version.' },
  GENETIC_MAP: { description: 'A genetic map. It makes a new version.' },
  REFERENCE: { description: 'A plain FASTA, which serves the order sheets of every version.' },
} satisfies Record<AttachmentKindName, object>;

export const AttachmentKind = builder.enumType('AttachmentKind', {
  description: 'What can be added to a library.',
  values: ATTACHMENT_KINDS,
});

export const MatchReportType = builder.objectRef<MatchReport>('MatchReport').implement({
  description: 'How a file that was added fitted the library.',
  fields: (t) => {
    const count = (
      name: Extract<keyof MatchReport, `${string}Rows` | `${string}Markers`>,
      description: string,
    ) => t.exposeInt(name, { nullable: true, description: `For a table: ${description}` });
    return {
      kind: t.expose('kind', { type: AttachmentKind, description: 'What the file held.' }),
      fileName: t.exposeString('fileName', { description: 'Its name.' }),
      summary: t.exposeString('summary', { description: 'The outcome in a sentence.' }),
      warnings: t.exposeStringList('warnings', { description: 'What did not fit, in sentences.' }),
      by: t.expose('by', { type: MatchKey, nullable: true, description: 'For a table: its key.' }),
      columns: t.exposeStringList('columns', {
        nullable: true,
        description: "For a table: the library's columns that it had values for.",
      }),
      matchedRows: count('matchedRows', 'its rows that found a marker.'),
      unmatchedRows: count('unmatchedRows', 'its rows that found none.'),
      repeatedRows: count('repeatedRows', 'its rows whose marker an earlier row had found.'),
      matchedMarkers: count('matchedMarkers', 'the markers that it had a row for.'),
      unmatchedMarkers: count('unmatchedMarkers', 'the other markers.'),
      matchedContigs: t.exposeInt('matchedContigs', {
        nullable: true,
        description: "For other files: the library's contigs that it speaks of.",
      }),
    };
  },
});
