import { readable } from '../accounts/access';
import { builder } from '../graphql/builder';
import { countedConnection } from '../graphql/counted-connection';
import { localId } from '../graphql/global-ids';
import { LibraryVersion } from './version-schema';

const Library = builder.prismaNode('Library', {
  description: "A team's set of candidate markers.",
  id: { field: 'id' },
  findUnique: readable.ownedByTeam,
  nullable: true,
  fields: (t) => ({
    name: t.exposeString('name', { description: "The library's name." }),
    description: t.exposeString('description', { description: 'Notes on it; may be empty.' }),
    isExample: t.exposeBoolean('isExample', { description: 'Whether it came with snpfront.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was imported.' }),
    team: t.relation('team', { description: 'The team that owns it.' }),
    latestVersion: t.field({
      type: LibraryVersion,
      description: 'The version that new runs use.',
      select: { versions: { orderBy: { number: 'desc' }, take: 1 } },
      resolve: ({ versions }) => versions[0],
    }),
  }),
});

const LibraryConnection = countedConnection(Library, 'Library');

builder.prismaObjectField('Team', 'libraries', (t) =>
  t.relatedConnection(
    'libraries',
    {
      description: 'Its libraries, newest first.',
      cursor: 'id',
      totalCount: true,
      query: { orderBy: { id: 'desc' } },
    },
    LibraryConnection,
  ),
);

builder.queryField('library', (t) =>
  t.prismaField({
    type: 'Library',
    nullable: true,
    description: 'A library of one of your teams.',
    args: { id: t.arg.id({ required: true }) },
    resolve: (query, _, { id }, context) =>
      context.db.library.findUnique({
        ...query,
        where: readable.ownedByTeam(localId('Library', id), context),
      }),
  }),
);
