import type { Contig, Library } from '@snpfront/core';
import { builder } from '../graphql/builder';
import { countedConnection } from '../graphql/counted-connection';
import { offsetPage } from '../graphql/offset-page';
import type { MatchReport } from './attachments';
import { MatchReportType } from './match-schema';

export const SkippedRows = builder.objectRef<[string, number]>('SkippedRows').implement({
  description: 'Rows of a file that gave no marker, for one reason.',
  fields: (t) => ({
    reason: t.string({ description: 'Why.', resolve: ([reason]) => reason }),
    count: t.int({ description: 'How many.', resolve: ([, count]) => count }),
  }),
});

const ContigType = builder.objectRef<Contig & { library: Library }>('Contig').implement({
  description: 'A chromosome or scaffold of a library.',
  fields: (t) => ({
    name: t.exposeString('name', { description: 'As the file spells it.' }),
    markerCount: t.int({
      description: 'The markers on it.',
      resolve: ({ firstRow, endRow }) => endRow - firstRow,
    }),
    firstPosition: t.field({
      type: 'Position',
      description: 'Where its first marker lies.',
      resolve: ({ library, firstRow }) => library.position[firstRow],
    }),
    lastPosition: t.field({
      type: 'Position',
      description: 'Where its last marker lies.',
      resolve: ({ library, endRow }) => library.position[endRow - 1],
    }),
  }),
});

const ContigConnection = countedConnection(ContigType, 'Contig');

export const LibraryVersion = builder.prismaNode('LibraryVersion', {
  description: "A library's markers as imported at one time. It never changes.",
  id: { field: 'id' },
  nullable: true,
  fields: (t) => ({
    number: t.exposeInt('number', { description: 'Counts from 1 within its library.' }),
    fileNames: t.exposeStringList('fileNames', { description: 'The files that it was read from.' }),
    format: t.exposeString('format', { description: "The main file's format, such as vcf." }),
    markerCount: t.exposeInt('markerCount', { description: 'Its markers, before any filter.' }),
    contigCount: t.exposeInt('contigCount', { description: 'The contigs that have markers.' }),
    sampleCount: t.exposeInt('sampleCount', { description: 'The samples genotyped in the file.' }),
    mafSource: t.exposeString('mafSource', {
      nullable: true,
      description: 'Where its minor allele frequencies came from; null if it has none.',
    }),
    hasQuality: t.exposeBoolean('hasQuality', { description: 'Whether it has a quality column.' }),
    hasCost: t.exposeBoolean('hasCost', { description: 'Whether it has a cost column.' }),
    hasFlanks: t.exposeBoolean('hasFlanks', { description: 'Whether it has flanking sequences.' }),
    geneCount: t.exposeInt('geneCount', { description: 'The genes attached to it.' }),
    hasGeneticMap: t.exposeBoolean('hasGeneticMap', { description: 'Whether one is attached.' }),
    species: t.exposeString('species', { nullable: true, description: 'As stated or chosen.' }),
    build: t.exposeString('build', { nullable: true, description: 'As stated or chosen.' }),
    sha256: t.exposeString('sha256', {
      description: "The marker file's checksum, in hexadecimal.",
    }),
    matchReport: t.field({
      type: MatchReportType,
      nullable: true,
      description: 'Of the file that made it from the version before; null for the first.',
      resolve: ({ matchReport }) => matchReport as MatchReport | null,
    }),
    warnings: t.exposeStringList('warnings', { description: 'What the reader found doubtful.' }),
    skipped: t.field({
      type: [SkippedRows],
      description: 'The rows that gave no marker, by reason.',
      resolve: ({ skipped }) => Object.entries(skipped as Record<string, number>),
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was imported.' }),
    contigs: t.connection(
      {
        type: ContigType,
        description: 'Its contigs in natural order: 100 a page, or up to 10,000.',
        async resolve({ id }, args, context) {
          const library = await context.loadLibrary(id);
          return offsetPage(args, library.contigs.length, (i) => ({
            ...library.contigs[i],
            library,
          }));
        },
      },
      ContigConnection,
    ),
  }),
});

const VersionConnection = countedConnection(LibraryVersion, 'LibraryVersion');

builder.prismaObjectFields('Library', (t) => ({
  versions: t.relatedConnection(
    'versions',
    {
      description: 'Its versions, newest first.',
      cursor: 'id',
      totalCount: true,
      query: { orderBy: { number: 'desc' } },
    },
    VersionConnection,
  ),
  reference: t.field({
    type: MatchReportType,
    nullable: true,
    description: 'Its reference FASTA, if one is attached.',
    select: { reference: { select: { matchReport: true } } },
    resolve: ({ reference }) => reference?.matchReport as MatchReport | undefined,
  }),
}));
