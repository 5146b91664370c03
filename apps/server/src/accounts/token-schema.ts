import { InputError } from '@snpfront/core';
import { builder } from '../graphql/builder';
import { encodeGlobalId, localId } from '../graphql/global-ids';
import { createToken, revokeToken, TOKEN_DAYS } from './tokens';

export const ApiToken = builder.prismaObject('ApiToken', {
  description: 'Lets a script act as you, in all your teams.',
  fields: (t) => ({
    id: t.id({ description: 'Unique.', resolve: ({ id }) => encodeGlobalId('ApiToken', id) }),
    name: t.exposeString('name', { description: 'What it is for.' }),
    isReadOnly: t.exposeBoolean('isReadOnly', { description: 'Whether it can only read.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was made.' }),
    expiresAt: t.expose('expiresAt', { type: 'DateTime', description: 'When it stops working.' }),
    lastUsedAt: t.expose('lastUsedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it was last used, to the minute.',
    }),
  }),
});

const NewApiToken = builder
  .objectRef<Awaited<ReturnType<typeof createToken>>>('NewApiToken')
  .implement({
    description: 'An API token with its secret, which is shown only this once.',
    fields: (t) => ({
      secret: t.exposeString('secret', { description: 'Send it as `Authorization: Bearer …`.' }),
      token: t.expose('token', { type: ApiToken, description: 'What is stored of it.' }),
    }),
  });

const CreateApiTokenInput = builder.inputType('CreateApiTokenInput', {
  description: 'An API token to make.',
  fields: (t) => ({
    name: t.string({ required: true, description: 'What it is for.' }),
    isReadOnly: t.boolean({ description: 'Default: false.' }),
    expiresInDays: t.int({
      description: `At most ${TOKEN_DAYS.most}. Default: ${TOKEN_DAYS.usual}.`,
    }),
  }),
});

builder.mutationFields((t) => ({
  createApiToken: t.field({
    type: NewApiToken,
    description: 'Makes an API token. Needs a session: one token cannot make another.',
    errors: { types: [InputError] },
    args: { input: t.arg({ type: CreateApiTokenInput, required: true }) },
    resolve: (_, { input }, context) => createToken(context, input),
  }),
  revokeApiToken: t.id({
    description: 'Ends one of your tokens and its open subscriptions. Returns its id.',
    args: { id: t.arg.id({ required: true }) },
    resolve: (_, { id }, context) => revokeToken(context, localId('ApiToken', id)).then(() => id),
  }),
}));
