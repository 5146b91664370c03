import type { InputFieldBuilder } from '@pothos/core';
import { InputError, SettingError } from '@snpfront/core';
import { builder } from '../graphql/builder';
import { localId } from '../graphql/global-ids';
import { ConflictError, LimitError } from '../refusals';
import { FilterCountType } from './explanation-schema';
import { previewRun, type RunPlan } from './run-plans';
import { Run } from './run-schema';
import { cancelRun, rerun, startRun } from './runs';
import { RunSettings, RunSettingsInput } from './settings-schema';
import { Solution } from './solution-schema';
import { requestSolution } from './solutions';

const errors = { types: [SettingError, InputError] };
export const START_ERRORS = { types: [SettingError, ConflictError, LimitError, InputError] };

const RunPlanType = builder.objectRef<RunPlan>('RunPlan').implement({
  description: 'What a run would work with.',
  fields: (t) => ({
    settings: t.expose('settings', { type: RunSettings, description: 'With defaults filled in.' }),
    settingsJson: t.expose('settings', { type: 'JSON', description: '`settings` as one object.' }),
    candidateCount: t.exposeInt('candidateCount', {
      description: 'Markers that pass the filters.',
    }),
    filters: t.expose('filters', {
      type: [FilterCountType],
      description: 'What each filter leaves, in order.',
    }),
    notes: t.exposeStringList('notes', { description: 'Things to know, in sentences.' }),
  }),
});

type InputBuilder = InputFieldBuilder<typeof builder.$inferSchemaTypes, 'InputObject'>;

function runOptionFields(t: InputBuilder) {
  return {
    name: t.string({ description: 'Default: such as "Run 3" or "Sweep 2".' }),
    tags: t.stringList({ description: 'Labels to filter by.' }),
    settings: t.field({ type: RunSettingsInput, description: 'All are optional.' }),
    idempotencyKey: t.string({
      description:
        'Repeating the request with this key gives the first answer, and starts nothing.',
    }),
  };
}

export function newRunFields(t: InputBuilder) {
  return {
    ...runOptionFields(t),
    libraryId: t.id({ required: true, description: 'The library; its latest version is used.' }),
    teamId: t.id({
      description: "Whose it is. Default: the library's team, else yours that it is shared with.",
    }),
  };
}

export function withLocalTeam<Input extends { teamId?: string | null }>(input: Input): Input {
  return { ...input, teamId: input.teamId == null ? null : localId('Team', input.teamId) };
}

const StartRunInput = builder.inputType('StartRunInput', {
  description: 'A run to start.',
  fields: newRunFields,
});

const RerunInput = builder.inputType('RerunInput', {
  description: 'A run to repeat. `settings` overrides its own, and a null there clears one.',
  fields: (t) => ({
    ...runOptionFields(t),
    runId: t.id({ required: true, description: 'The run, in any state.' }),
  }),
});

const RequestSolutionInput = builder.inputType('RequestSolutionInput', {
  description: 'A run, and either a marker count or a budget.',
  fields: (t) => ({
    runId: t.id({ required: true, description: 'A run that succeeded.' }),
    markers: t.int({ description: 'The solution has exactly this many markers.' }),
    budget: t.float({ description: 'The solution costs at most this.' }),
  }),
});

builder.queryField('runPlan', (t) =>
  t.field({
    type: RunPlanType,
    description: 'Checks settings against a library, without starting a run.',
    errors,
    args: { libraryId: t.arg.id({ required: true }), settings: t.arg({ type: RunSettingsInput }) },
    resolve: (_, { libraryId, settings }, context) =>
      previewRun(context, { libraryId: localId('Library', libraryId), settings }),
  }),
);

builder.mutationFields((t) => ({
  startRun: t.field({
    type: Run,
    description: 'Checks the settings and queues a run. Follow it with `runEvents`.',
    errors: START_ERRORS,
    args: { input: t.arg({ type: StartRunInput, required: true }) },
    resolve: (_, { input }, context) =>
      startRun(context, localId('Library', input.libraryId), withLocalTeam(input)),
  }),
  rerun: t.field({
    type: Run,
    description: "Queues a new run with another's library version, settings and tags.",
    errors: START_ERRORS,
    args: { input: t.arg({ type: RerunInput, required: true }) },
    resolve: (_, { input }, context) => rerun(context, localId('Run', input.runId), input),
  }),
  cancelRun: t.field({
    type: Run,
    description: 'Stops a run, keeping its generations so far. A finished run stays as it is.',
    args: { id: t.arg.id({ required: true }) },
    resolve: (_, { id }, context) => cancelRun(context, localId('Run', id)),
  }),
  requestSolution: t.field({
    type: Solution,
    description:
      'Solves a finished run for an exact count or a budget, and stores the solution with it. May take seconds; asking again gives the same solution.',
    errors,
    args: { input: t.arg({ type: RequestSolutionInput, required: true }) },
    resolve: (_, { input }, context) =>
      requestSolution(context, { ...input, runId: localId('Run', input.runId) }),
  }),
}));
