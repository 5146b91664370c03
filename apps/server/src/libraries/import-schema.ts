import { InputError } from '@snpfront/core';
import { COLUMN_ROLES } from '@snpfront/formats';
import { readable } from '../accounts/access';
import { builder } from '../graphql/builder';
import { encodeGlobalId, localId } from '../graphql/global-ids';
import { JobStatusType } from '../jobs/job-schema';
import { followImport, startImport, type ImportRequest } from './imports';

const LibraryImport = builder.prismaNode('LibraryImport', {
  description: 'The reading of uploaded files into a library. A failed one stores no library.',
  id: { field: 'id' },
  nullable: true,
  fields: (t) => ({
    name: t.exposeString('name', { description: 'The name that the library gets.' }),
    fileNames: t.exposeStringList('fileNames', { description: 'The files, the main one first.' }),
    uploadIds: t.idList({
      description: 'Its uploads. After a failure they are kept for a day, to try other columns.',
      resolve: ({ uploadIds }) => uploadIds.map((id) => encodeGlobalId('Upload', id)),
    }),
    status: t.expose('status', { type: JobStatusType, description: 'Where it stands.' }),
    progress: t.exposeFloat('progress', { description: 'The share of the work done, 0 to 1.' }),
    error: t.exposeString('error', {
      nullable: true,
      description: 'Why it failed: the file, line, cause and cure.',
    }),
    library: t.relation('library', {
      nullable: true,
      description: 'The library, once it succeeds.',
    }),
    startedBy: t.relation('startedBy', { nullable: true, description: 'Who started it.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was queued.' }),
    finishedAt: t.expose('finishedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it ended.',
    }),
  }),
});

const ColumnMappingInput = builder
  .inputRef<NonNullable<ImportRequest['columns']>>('ColumnMappingInput')
  .implement({
    description: "Which of a table's columns holds what. Those left out are recognised by name.",
    fields: (t) =>
      Object.fromEntries(
        COLUMN_ROLES.map((role) => [
          role,
          t.string({ description: `The heading of the ${role} column.` }),
        ]),
      ) as never,
  });

const ImportLibraryInput = builder.inputType('ImportLibraryInput', {
  description: 'Uploaded files to read as a library.',
  fields: (t) => ({
    teamId: t.id({ required: true, description: 'The team that uploaded them.' }),
    uploadIds: t.idList({
      required: true,
      description: "Ids from the upload route: the main file, then companions such as PLINK's.",
    }),
    name: t.string({ description: "Default: the main file's name." }),
    description: t.string({ description: 'Anything that the team should know about it.' }),
    columns: t.field({
      type: ColumnMappingInput,
      description: 'For tables whose columns are unclear.',
    }),
  }),
});

builder.prismaObjectField('Team', 'imports', (t) =>
  t.relatedConnection(
    'imports',
    {
      description: 'Its imports, newest first.',
      cursor: 'id',
      args: {
        statuses: t.arg({ type: [JobStatusType], description: 'Only those in these states.' }),
      },
      query: ({ statuses }) => ({
        where: statuses ? { status: { in: statuses } } : {},
        orderBy: { id: 'desc' },
      }),
    },
    { name: 'LibraryImportConnection' },
    { name: 'LibraryImportEdge' },
  ),
);

builder.queryField('libraryImport', (t) =>
  t.prismaField({
    type: 'LibraryImport',
    nullable: true,
    description: 'An import of one of your teams.',
    args: { id: t.arg.id({ required: true }) },
    resolve: (query, _, { id }, context) =>
      context.db.libraryImport.findUnique({
        ...query,
        where: readable.ownedByTeam(localId('LibraryImport', id), context),
      }),
  }),
);

builder.mutationField('importLibrary', (t) =>
  t.field({
    type: LibraryImport,
    description: 'Queues an import. Follow it with `libraryImportUpdates`.',
    errors: { types: [InputError] },
    args: { input: t.arg({ type: ImportLibraryInput, required: true }) },
    resolve: (_, { input }, context) =>
      startImport(context, {
        ...input,
        teamId: localId('Team', input.teamId),
        uploadIds: input.uploadIds.map((id) => localId('Upload', id)),
      }),
  }),
);

builder.subscriptionField('libraryImportUpdates', (t) =>
  t.field({
    type: LibraryImport,
    description: 'An import as it is now and after each change. Ends when the import does.',
    args: { id: t.arg.id({ required: true }) },
    subscribe: (_, { id }, context) => followImport(context, localId('LibraryImport', id)),
    resolve: (state) => state,
  }),
);
