import { InputError } from '@snpfront/core';
import { builder } from '../graphql/builder';
import { encodeGlobalId, localId } from '../graphql/global-ids';
import { ConflictError } from '../refusals';
import { findRole } from './access';
import {
  acceptInvitation,
  createInvitation,
  findInvitation,
  INVITATION_DAYS,
  revokeInvitation,
} from './invitations';
import { RoleType, Team } from './team-schema';

const Invitation = builder.prismaObject('Invitation', {
  description: 'A link that lets one person join a team.',
  fields: (t) => ({
    id: t.id({ description: 'Unique.', resolve: ({ id }) => encodeGlobalId('Invitation', id) }),
    role: t.expose('role', { type: RoleType, description: 'The role that it gives.' }),
    label: t.exposeString('label', { description: 'Whom it is meant for; may be empty.' }),
    createdBy: t.relation('createdBy', { description: 'Who made it.' }),
    expiresAt: t.expose('expiresAt', { type: 'DateTime', description: 'When it stops working.' }),
  }),
});

const NewInvitation = builder
  .objectRef<Awaited<ReturnType<typeof createInvitation>>>('NewInvitation')
  .implement({
    description: 'An invitation with its secret, which is shown only this once.',
    fields: (t) => ({
      secret: t.exposeString('secret', { description: 'For `acceptInvitation`, or to sign up.' }),
      path: t.string({
        description: "The link, to put after this server's address.",
        // In the fragment, which reaches no proxy's log.
        resolve: ({ secret }) => `/join#${secret}`,
      }),
      invitation: t.expose('invitation', {
        type: Invitation,
        description: 'What is stored of it.',
      }),
    }),
  });

const InvitationOffer = builder
  .objectRef<NonNullable<Awaited<ReturnType<typeof findInvitation>>>>('InvitationOffer')
  .implement({
    description: 'What the holder of an invitation may know before accepting.',
    fields: (t) => ({
      teamName: t.string({ description: 'The team.', resolve: ({ team }) => team.name }),
      invitedBy: t.string({
        description: 'The name of the owner who made it.',
        resolve: ({ createdBy }) => createdBy.name,
      }),
      role: t.expose('role', { type: RoleType, description: 'The role that it gives.' }),
    }),
  });

const CreateInvitationInput = builder.inputType('CreateInvitationInput', {
  description: 'An invitation to make.',
  fields: (t) => ({
    teamId: t.id({ required: true, description: 'The team to join.' }),
    role: t.field({ type: RoleType, required: true, description: 'The role to give.' }),
    label: t.string({ description: 'Whom it is meant for. Anyone who has the link can use it.' }),
    expiresInDays: t.int({
      description: `At most ${INVITATION_DAYS.most}. Default: ${INVITATION_DAYS.usual}.`,
    }),
  }),
});

builder.prismaObjectField('Team', 'invitations', (t) =>
  t.field({
    type: [Invitation],
    description: 'Its open invitations, newest first. Empty unless you are an owner.',
    select: { invitations: { orderBy: { id: 'desc' } } },
    resolve: async ({ id, invitations }, _, context) =>
      (await findRole(context, id)) === 'OWNER'
        ? invitations.filter(({ expiresAt }) => expiresAt > new Date())
        : [],
  }),
);

builder.queryField('invitation', (t) =>
  t.field({
    type: InvitationOffer,
    nullable: true,
    description: 'What an invitation offers; null if it no longer works. Needs no sign-in.',
    args: { secret: t.arg.string({ required: true }) },
    resolve: (_, { secret }, { db }) => findInvitation(db, secret),
  }),
);

builder.mutationFields((t) => ({
  createInvitation: t.field({
    type: NewInvitation,
    description: 'Makes a link that works once. For owners.',
    errors: { types: [InputError] },
    args: { input: t.arg({ type: CreateInvitationInput, required: true }) },
    resolve: (_, { input }, context) =>
      createInvitation(context, { ...input, teamId: localId('Team', input.teamId) }),
  }),
  revokeInvitation: t.id({
    description: 'Ends an invitation, and returns its id. For owners.',
    args: { id: t.arg.id({ required: true }) },
    resolve: (_, { id }, context) =>
      revokeInvitation(context, localId('Invitation', id)).then(() => id),
  }),
  acceptInvitation: t.field({
    type: Team,
    description: 'Joins a team with the account that is signed in. Needs a session, not a token.',
    errors: { types: [ConflictError, InputError] },
    args: { secret: t.arg.string({ required: true }) },
    resolve: (_, { secret }, context) => acceptInvitation(context, secret),
  }),
}));
