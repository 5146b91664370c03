import { InputError, type MarkerChange, type MarkerState, type PanelScore } from '@snpfront/core';
import type { PanelOperationKind } from '@snpfront/database';
import { builder } from '../graphql/builder';
import { localId } from '../graphql/global-ids';
import { UserError } from '../graphql/user-errors';
import { ConflictError } from '../refusals';
import { PanelConflict } from './conflicts';
import { editPanel } from './edits';
import { followPanel } from './operation-log';
import { changesOf, proposalOf, type StoredProposal } from './panels';
import { proposeChange } from './proposals';

export const MarkerStateType = builder.enumType('MarkerState', {
  description: "A marker's standing in a panel.",
  values: {
    ABSENT: { description: 'Not in the panel.' },
    CHOSEN: { description: 'In the panel.' },
    LOCKED: { description: 'In the panel, and kept there by re-optimizing.' },
    BANNED: { description: 'Not in the panel, and never proposed.' },
  } satisfies Record<MarkerState, object>,
});

export const MarkerChangeType = builder.objectRef<MarkerChange>('MarkerChange').implement({
  description: "A change of one marker's standing.",
  fields: (t) => ({
    row: t.exposeInt('row', { description: "The marker's row in the library version." }),
    from: t.expose('from', { type: MarkerStateType, description: 'Before.' }),
    to: t.expose('to', { type: MarkerStateType, description: 'After.' }),
  }),
});

export const PanelScoreType = builder.interfaceRef<PanelScore>('PanelScore').implement({
  description: "What a panel costs and covers, under its run's settings.",
  fields: (t) => ({
    markerCount: t.exposeInt('markerCount', { description: 'The number of markers.' }),
    cost: t.exposeFloat('cost', { description: 'Their price.' }),
    coverage: t.exposeFloat('coverage', { description: 'The share covered, 0 to 1.' }),
  }),
});

const Proposal = builder.objectRef<StoredProposal>('PanelProposal').implement({
  description: 'Changes to accept or reject, with the score that they would lead to.',
  interfaces: [PanelScoreType],
  fields: (t) => ({
    basedOn: t.exposeInt('basedOn', {
      description: "The panel's sequence number when the search began.",
    }),
    changes: t.expose('changes', { type: [MarkerChangeType], description: 'What accepting does.' }),
  }),
});

export const OperationKind = builder.enumType('PanelOperationKind', {
  description: 'What an operation does, and the fields of `EditPanelInput` that it takes.',
  values: {
    CREATE: { description: 'The first operation, made by `createPanel`.' },
    ADD: { description: 'Adds the marker `row`.' },
    REMOVE: { description: 'Removes the marker `row`, unless it is locked.' },
    LOCK: { description: 'Locks the marker `row`, which is in the panel.' },
    UNLOCK: { description: 'Unlocks the marker `row`.' },
    BAN: { description: 'Bans the marker `row`, and removes it if it is in the panel.' },
    UNBAN: { description: 'Lifts the ban on the marker `row`.' },
    SWAP: { description: 'Removes the marker `row` and adds `standIn`.' },
    UNDO: { description: 'Reverses the changes of the operation `target`.' },
    PROPOSE: { description: 'A proposal, made by `proposePanelChange`.' },
    ACCEPT: { description: 'Makes the changes that the operation `target` proposed.' },
    REJECT: { description: 'Closes the proposal `target`.' },
    COMMENT: { description: 'Says `text` about the marker `row`, or else about the panel.' },
    NAME_VERSION: { description: 'Keeps the markers as a version named `text`.' },
    APPROVE: { description: 'Keeps a version, named `text` if given, and refuses changes.' },
    REOPEN: { description: 'Allows changes again. The approved version stays.' },
  } satisfies Record<PanelOperationKind, object>,
});

export const PanelOperation = builder.prismaObject('PanelOperation', {
  description: "A step of a panel's history. Its score is the panel's after that step.",
  interfaces: [PanelScoreType],
  fields: (t) => ({
    sequence: t.exposeInt('sequence', {
      description: 'Counts from 1 within the panel, with no gaps.',
    }),
    kind: t.expose('kind', { type: OperationKind, description: 'What it does.' }),
    user: t.relation('user', { nullable: true, description: 'Who did it.' }),
    clientId: t.exposeString('clientId', { description: 'As its request gave it.' }),
    summary: t.exposeString('summary', { description: "Words that follow the person's name." }),
    changes: t.field({
      type: [MarkerChangeType],
      description: 'What it did to markers.',
      resolve: changesOf,
    }),
    row: t.exposeInt('row', { nullable: true, description: 'The marker of an edit or a comment.' }),
    text: t.exposeString('text', {
      nullable: true,
      description: "A comment, or a version's name.",
    }),
    target: t.exposeInt('target', {
      nullable: true,
      description: 'The operation that it undoes, accepts or rejects.',
    }),
    answer: t.relation('answer', {
      nullable: true,
      description: 'The operation that undid, accepted or rejected it.',
    }),
    proposal: t.field({
      type: Proposal,
      nullable: true,
      description: 'What it proposes.',
      resolve: proposalOf,
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When.' }),
  }),
});

builder.objectType(PanelConflict, {
  name: 'PanelConflict',
  description: 'Nothing was done, because of an operation that the request did not know of.',
  interfaces: [UserError],
  fields: (t) => ({
    operation: t.expose('operation', { type: PanelOperation, description: 'Who did what first.' }),
  }),
});

const CLIENT_ID = 'New for each request. Repeating a request with it gives the first answer.';

const EditPanelInput = builder.inputType('EditPanelInput', {
  description: 'One operation. `PanelOperationKind` says which of the optional fields it takes.',
  fields: (t) => ({
    panelId: t.id({ required: true, description: 'The panel.' }),
    clientId: t.string({ required: true, description: CLIENT_ID }),
    basedOn: t.int({ required: true, description: 'The last sequence number that you had seen.' }),
    kind: t.field({ type: OperationKind, required: true, description: 'What to do.' }),
    row: t.int({ description: "A marker's row in the library version." }),
    standIn: t.int({ description: 'The row of the marker to take its place.' }),
    target: t.int({ description: "An earlier operation's sequence number." }),
    text: t.string({ description: "A comment, or a version's name." }),
  }),
});

const ProposeInput = builder.inputType('ProposePanelChangeInput', {
  description: 'With `failed`, replaces those assays. Without, re-optimizes around the locks.',
  fields: (t) => ({
    panelId: t.id({ required: true, description: 'The panel.' }),
    clientId: t.string({ required: true, description: CLIENT_ID }),
    failed: t.stringList({
      description: 'Markers of the panel, by id, contig:position or region.',
    }),
    markers: t.int({
      description:
        "The size to re-optimize for. Default: the panel's, or its cost where prices differ.",
    }),
  }),
});

builder.mutationFields((t) => ({
  editPanel: t.field({
    type: PanelOperation,
    description: "Adds an operation to a panel's history.",
    errors: { types: [PanelConflict, ConflictError, InputError] },
    args: { input: t.arg({ type: EditPanelInput, required: true }) },
    resolve: (_, { input }, context) =>
      editPanel(context, { ...input, panelId: localId('Panel', input.panelId) }),
  }),
  proposePanelChange: t.field({
    type: PanelOperation,
    description: 'Searches, which can take as long as a run, and stores the result as a proposal.',
    errors: { types: [ConflictError, InputError] },
    args: { input: t.arg({ type: ProposeInput, required: true }) },
    resolve: (_, { input }, context) =>
      proposeChange(context, { ...input, panelId: localId('Panel', input.panelId) }),
  }),
}));

builder.subscriptionField('panelOperations', (t) =>
  t.field({
    type: PanelOperation,
    description: "Replays a panel's operations in order, then follows it.",
    args: {
      panelId: t.arg.id({ required: true }),
      after: t.arg.int({ description: 'The last sequence number that you have. Default: 0.' }),
    },
    subscribe: (_, { panelId, after }, context) =>
      followPanel(context, localId('Panel', panelId), after ?? 0),
    resolve: (operation) => operation,
  }),
);
