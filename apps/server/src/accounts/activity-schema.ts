import { builder } from '../graphql/builder';
import { countedConnection } from '../graphql/counted-connection';
import { encodeGlobalId } from '../graphql/global-ids';
import { ACTIONS, type Action } from './activity';

const ActionType = builder.enumType('ActivityAction', {
  description: 'A kind of change.',
  values: ACTIONS,
});

const Activity = builder.prismaObject('Activity', {
  description: "A line of a team's log.",
  fields: (t) => ({
    id: t.id({ description: 'Unique.', resolve: ({ id }) => encodeGlobalId('Activity', id) }),
    action: t.field({
      type: ActionType,
      description: 'The kind of change.',
      resolve: ({ action }) => action as Action,
    }),
    summary: t.exposeString('summary', {
      description: "What was done, in words that follow the person's name.",
    }),
    user: t.relation('user', {
      nullable: true,
      description: "Who did it; null for the server's administrator.",
    }),
    tokenName: t.exposeString('tokenName', {
      nullable: true,
      description: 'The API token that they used, if any.',
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When.' }),
  }),
});

const ActivityConnection = countedConnection(Activity, 'Activity');

builder.prismaObjectField('Team', 'activity', (t) =>
  t.relatedConnection(
    'activity',
    {
      description: 'Who changed what, newest first.',
      cursor: 'id',
      totalCount: true,
      args: { actions: t.arg({ type: [ActionType], description: 'Only these kinds.' }) },
      query: ({ actions }) => ({
        where: actions ? { action: { in: actions } } : {},
        orderBy: { id: 'desc' },
      }),
    },
    ActivityConnection,
  ),
);
