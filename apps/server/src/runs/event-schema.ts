import { decodeFront } from '@snpfront/database';
import { builder } from '../graphql/builder';
import { localId } from '../graphql/global-ids';
import { JobStatusType } from '../jobs/job-schema';
import { followRun, type EventWithGeneration } from './run-events';
import { FrontPoint } from './score-schema';

const Generation = builder.prismaObject('Generation', {
  description: "A solver's state after one generation; for `auto`, after one round of refinement.",
  // A plot of convergence need not read every front.
  select: { runId: true, number: true },
  fields: (t) => ({
    number: t.exposeInt('number', { description: 'Counts from 1. Long runs keep only some.' }),
    progress: t.exposeFloat('progress', { description: 'The share of the work done, 0 to 1.' }),
    hypervolume: t.exposeFloat('hypervolume', {
      description: 'The share of the objective space that the front dominates, 0 to 1.',
    }),
    front: t.field({
      type: [FrontPoint],
      description: 'Rising in cost. While SPEA2 runs, coverage may be sampled.',
      select: { front: true },
      resolve: ({ front }) => decodeFront(front),
    }),
  }),
});

builder.prismaObjectFields('Run', (t) => ({
  generations: t.relatedConnection(
    'generations',
    {
      description: 'Its stored generations in order: 1,000 a page.',
      cursor: 'runId_number',
      defaultSize: 1000,
      maxSize: 1000,
      query: { orderBy: { number: 'asc' } },
    },
    { name: 'GenerationConnection' },
    { name: 'GenerationEdge' },
  ),
  generation: t.prismaField({
    type: 'Generation',
    nullable: true,
    description: 'The latest stored generation, or the latest at or before `number`.',
    args: { number: t.arg.int() },
    resolve: (query, { id }, { number }, { db }) =>
      db.generation.findFirst({
        ...query,
        where: { runId: id, number: { lte: number ?? undefined } },
        orderBy: { number: 'desc' },
      }),
  }),
}));

const RunEvent = builder.objectRef<EventWithGeneration>('RunEvent').implement({
  description: 'A step of a run: a change of status, or a new generation.',
  fields: (t) => ({
    sequence: t.exposeInt('sequence', {
      description: 'Counts from 1 within the run, with no gaps.',
    }),
    status: t.expose('status', { type: JobStatusType, description: "The run's status then." }),
    progress: t.exposeFloat('progress', {
      description: 'The share of the work done then, 0 to 1.',
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it happened.' }),
    generation: t.expose('generation', {
      type: Generation,
      nullable: true,
      description: 'The new generation; null for a change of status.',
    }),
  }),
});

builder.subscriptionField('runEvents', (t) =>
  t.field({
    type: RunEvent,
    description:
      "Replays a run's events, then follows it. Ends after the final one, when the run's results can be read.",
    args: {
      runId: t.arg.id({ required: true }),
      after: t.arg.int({ description: 'The last sequence number that you have. Default: 0.' }),
    },
    subscribe: (_, { runId, after }, context) =>
      followRun(context, localId('Run', runId), after ?? 0),
    resolve: (event) => event,
  }),
);
