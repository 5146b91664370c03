import { InputError } from '@snpfront/core';
import { builder } from '../graphql/builder';
import { localId } from '../graphql/global-ids';
import { Run } from './run-schema';
import { relabelRun } from './runs';

const UpdateRunInput = builder.inputType('UpdateRunInput', {
  description: 'New labels for a run. Those left out stay as they are.',
  fields: (t) => ({
    id: t.id({ required: true, description: 'The run.' }),
    name: t.string({ description: 'Its new name.' }),
    tags: t.stringList({ description: 'Replaces its tags.' }),
  }),
});

builder.mutationFields((t) => {
  const archiving = (isArchived: boolean, description: string) =>
    t.field({
      type: Run,
      description,
      args: { id: t.arg.id({ required: true }) },
      resolve: (_, { id }, context) => relabelRun(context, localId('Run', id), { isArchived }),
    });
  return {
    updateRun: t.field({
      type: Run,
      description: 'Renames or tags a run.',
      errors: { types: [InputError] },
      args: { input: t.arg({ type: UpdateRunInput, required: true }) },
      resolve: (_, { input }, context) => relabelRun(context, localId('Run', input.id), input),
    }),
    archiveRun: archiving(true, 'Hides a run from lists. Deletes and stops nothing.'),
    restoreRun: archiving(false, 'Undoes `archiveRun`.'),
  };
});
