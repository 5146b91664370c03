import { builder } from '../graphql/builder';
import { localId } from '../graphql/global-ids';
import { followPresence, visitPanel } from './presence';

const PanelVisit = builder.prismaObject('PanelVisit', {
  description: 'A page that has a panel open.',
  fields: (t) => ({
    user: t.relation('user', { description: 'Whose it is.' }),
    clientId: t.exposeString('clientId', { description: "Tells one person's pages apart." }),
    selectedRow: t.exposeInt('selectedRow', {
      nullable: true,
      description: 'The marker selected there.',
    }),
  }),
});

const VisitPanelInput = builder.inputType('VisitPanelInput', {
  description: 'Where you are.',
  fields: (t) => ({
    panelId: t.id({ required: true, description: 'The panel.' }),
    clientId: t.string({ required: true, description: 'The same for all calls from one page.' }),
    selectedRow: t.int({ description: 'The marker that you have selected.' }),
    isLeaving: t.boolean({ description: 'Ends the visit at once.' }),
  }),
});

builder.mutationField('visitPanel', (t) =>
  t.boolean({
    description: 'Shows you as present for 30 seconds. Viewers may call it too. Always true.',
    args: { input: t.arg({ type: VisitPanelInput, required: true }) },
    async resolve(_, { input }, context) {
      await visitPanel(context, { ...input, panelId: localId('Panel', input.panelId) });
      return true;
    },
  }),
);

builder.subscriptionField('panelVisits', (t) =>
  t.field({
    type: [PanelVisit],
    description: 'Who has a panel open: the whole list at once, and again whenever it changes.',
    args: { panelId: t.arg.id({ required: true }) },
    subscribe: (_, { panelId }, context) => followPresence(context, localId('Panel', panelId)),
    resolve: ({ visits }) => visits,
  }),
);
