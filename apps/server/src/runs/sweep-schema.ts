import { readable, visible } from '../accounts/access';
import { builder } from '../graphql/builder';
import { countedConnection } from '../graphql/counted-connection';
import { localId } from '../graphql/global-ids';
import { newRunFields, START_ERRORS, withLocalTeam } from './run-mutations';
import { cancelSweep, startSweep } from './sweeps';

const Sweep = builder.prismaNode('Sweep', {
  description: 'Runs that were started together, one for each combination of some settings.',
  id: { field: 'id' },
  nullable: true,
  fields: (t) => ({
    name: t.exposeString('name', { description: 'Given at the start, or such as "Sweep 2".' }),
    variedSettings: t.exposeStringList('variedSettings', {
      description: 'The settings that differ.',
    }),
    library: t.relation('library', { description: 'The library that it searches.' }),
    runs: t.relation('runs', {
      description: 'Its runs in order; the last setting varies fastest.',
      query: { orderBy: { id: 'asc' } },
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was queued.' }),
  }),
});

const SweepConnection = countedConnection(Sweep, 'Sweep');

builder.prismaObjectField('Run', 'sweep', (t) =>
  t.relation('sweep', { nullable: true, description: 'The sweep that it is part of.' }),
);

builder.prismaObjectField('Team', 'sweeps', (t) =>
  t.relatedConnection(
    'sweeps',
    {
      description: 'Its sweeps, newest first.',
      cursor: 'id',
      totalCount: true,
      query: (_, context) => ({ where: visible.runs(context), orderBy: { id: 'desc' } }),
    },
    SweepConnection,
  ),
);

const SweepAxisInput = builder.inputType('SweepAxisInput', {
  description: 'A setting, and the values to try for it.',
  fields: (t) => ({
    setting: t.string({ required: true, description: 'Its name in `RunSettingsInput`.' }),
    values: t.field({ type: ['JSON'], required: true, description: 'Such as ["2kb", "5kb"].' }),
  }),
});

const StartSweepInput = builder.inputType('StartSweepInput', {
  description: 'A sweep to start. `settings` holds those that all its runs share.',
  fields: (t) => ({
    ...newRunFields(t),
    vary: t.field({ type: [SweepAxisInput], required: true, description: 'The settings to vary.' }),
  }),
});

builder.queryField('sweep', (t) =>
  t.prismaField({
    type: 'Sweep',
    nullable: true,
    description: 'A sweep of one of your teams.',
    args: { id: t.arg.id({ required: true }) },
    resolve: (query, _, { id }, context) =>
      context.db.sweep.findUnique({ ...query, where: readable.run(localId('Sweep', id), context) }),
  }),
);

builder.mutationFields((t) => ({
  startSweep: t.field({
    type: Sweep,
    description: 'Queues a run for each combination of the values, or none if any is refused.',
    errors: START_ERRORS,
    args: { input: t.arg({ type: StartSweepInput, required: true }) },
    resolve: (_, { input }, context) =>
      startSweep(context, localId('Library', input.libraryId), withLocalTeam(input)),
  }),
  cancelSweep: t.field({
    type: Sweep,
    description: 'Cancels those of its runs that have not finished.',
    args: { id: t.arg.id({ required: true }) },
    resolve: (_, { id }, context) => cancelSweep(context, localId('Sweep', id)),
  }),
}));
