import type { Role } from '@snpfront/database';
import { builder } from '../graphql/builder';
import { localId } from '../graphql/global-ids';
import { readable, roleIn } from './access';

const RoleType = builder.enumType('Role', {
  description: 'What a member may do in a team.',
  values: {
    OWNER: { description: 'Edits, and is responsible for the team.' },
    EDITOR: { description: 'Imports libraries, and starts and cancels runs.' },
    VIEWER: { description: 'Reads and downloads.' },
  } satisfies Record<Role, object>,
});

builder.prismaObject('Membership', {
  description: "A person's place in a team.",
  fields: (t) => ({
    user: t.relation('user', { description: 'The person.' }),
    role: t.expose('role', { type: RoleType, description: 'What they may do.' }),
  }),
});

builder.prismaNode('Team', {
  description: 'People who share libraries and runs.',
  id: { field: 'id' },
  findUnique: readable.team,
  nullable: true,
  fields: (t) => ({
    name: t.exposeString('name', { description: "The team's name." }),
    viewerRole: t.field({
      type: RoleType,
      description: 'Your role in it.',
      resolve: ({ id }, _, context) => roleIn(context, id),
    }),
    members: t.relation('memberships', {
      description: 'Its members, earliest first.',
      query: { orderBy: { createdAt: 'asc' } },
    }),
  }),
});

builder.queryField('team', (t) =>
  t.prismaField({
    type: 'Team',
    nullable: true,
    description: 'One of your teams.',
    args: { id: t.arg.id({ required: true }) },
    resolve: (query, _, { id }, context) =>
      context.db.team.findUnique({ ...query, where: readable.team(localId('Team', id), context) }),
  }),
);
