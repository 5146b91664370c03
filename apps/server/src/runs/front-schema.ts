import { bestUnderBudget, InputError, kneeIndex } from '@snpfront/core';
import type { Prisma } from '@snpfront/database';
import { builder } from '../graphql/builder';
import { localId } from '../graphql/global-ids';
import { Marker, markerArgs, MarkerConnection, markerPage } from '../libraries/marker-schema';
import type { Context } from '../services';
import { asScore, cheapestReaching, mergeFronts, solutionDifference } from './fronts';
import { Solution } from './solution-schema';
import { solutionsOf } from './solutions';

const frontOf = async (context: Context, runId: string) =>
  (await solutionsOf(context, runId, { origin: 'FRONT' })).map(asScore);

builder.prismaObjectFields('Run', (t) => {
  const all = (where: Prisma.SolutionWhereInput, description: string) =>
    t.field({
      type: [Solution],
      description,
      resolve: ({ id }, _, context) => solutionsOf(context, id, where),
    });
  const one = (where: Prisma.SolutionWhereInput, description: string) =>
    t.field({
      type: Solution,
      nullable: true,
      description,
      resolve: async ({ id }, _, context) => (await solutionsOf(context, id, where)).at(0),
    });
  return {
    front: all(
      { origin: 'FRONT' },
      'The final front, rising in cost. Empty until the run succeeds.',
    ),
    requestedSolutions: all(
      { origin: 'REQUESTED' },
      'Those solved for a count or budget, by cost.',
    ),
    knee: one({ isKnee: true }, "The front's point of diminishing returns."),
    chosenSolution: one({ isChosen: true }, 'The answer to `markers` or `budget`, else the knee.'),
    heuristic: one({ origin: 'HEURISTIC' }, "The heuristic's solution, if it can keep the rules."),
    bestUnderBudget: t.field({
      type: Solution,
      nullable: true,
      description: 'The best point of the front within a budget. `requestSolution` may do better.',
      args: { budget: t.arg.float({ required: true }) },
      resolve: async ({ id }, { budget }, context) =>
        bestUnderBudget(await frontOf(context, id), budget)?.row,
    }),
    cheapestReaching: t.field({
      type: Solution,
      nullable: true,
      description: 'The cheapest point of the front with at least this coverage, 0 to 1.',
      args: { coverage: t.arg.float({ required: true }) },
      resolve: async ({ id }, { coverage }, context) =>
        cheapestReaching(await frontOf(context, id), coverage)?.row,
    }),
  };
});

const MergedFront = builder
  .objectRef<{ front: ReturnType<typeof asScore>[] }>('MergedFront')
  .implement({
    description: 'The solutions of several runs that no other among them beats.',
    fields: (t) => ({
      solutions: t.field({
        type: [Solution],
        description: "Rising in cost. Each ceiling holds under its own run's rules.",
        resolve: ({ front }) => front.map(({ row }) => row),
      }),
      knee: t.field({
        type: Solution,
        description: 'Its point of diminishing returns.',
        resolve: ({ front }) => front[kneeIndex(front)].row,
      }),
      bestUnderBudget: t.field({
        type: Solution,
        nullable: true,
        description: 'Its best point within a budget.',
        args: { budget: t.arg.float({ required: true }) },
        resolve: ({ front }, { budget }) => bestUnderBudget(front, budget)?.row,
      }),
      cheapestReaching: t.field({
        type: Solution,
        nullable: true,
        description: 'Its cheapest point with at least this coverage, 0 to 1.',
        args: { coverage: t.arg.float({ required: true }) },
        resolve: ({ front }, { coverage }) => cheapestReaching(front, coverage)?.row,
      }),
    }),
  });

const SolutionDifference = builder
  .objectRef<Awaited<ReturnType<typeof solutionDifference>>>('SolutionDifference')
  .implement({
    description: 'What changes from one solution to another.',
    fields(t) {
      const markers = (part: 'added' | 'removed' | 'kept', description: string) =>
        t.connection(
          {
            type: Marker,
            description,
            args: markerArgs(t.arg),
            resolve: (difference, args) => markerPage(difference[part], args),
          },
          MarkerConnection,
        );
      const change = (name: 'costChange' | 'coverageChange') =>
        t.exposeFloat(name, {
          nullable: true,
          description: '`to` minus `from`; null if their runs score markers differently.',
        });
      return {
        added: markers('added', 'The markers only in `to`.'),
        removed: markers('removed', 'The markers only in `from`.'),
        kept: markers('kept', 'The markers in both.'),
        costChange: change('costChange'),
        coverageChange: change('coverageChange'),
      };
    },
  });

builder.queryFields((t) => ({
  mergedFront: t.field({
    type: MergedFront,
    description: 'Merges runs that share a library version, a model, candidates and plate prices.',
    errors: { types: [InputError] },
    args: { runIds: t.arg.idList({ required: true }) },
    resolve: async (_, { runIds }, context) => ({
      front: await mergeFronts(
        context,
        runIds.map((id) => localId('Run', id)),
      ),
    }),
  }),
  solutionDifference: t.field({
    type: SolutionDifference,
    description: 'Compares two solutions of one library version.',
    errors: { types: [InputError] },
    args: { from: t.arg.id({ required: true }), to: t.arg.id({ required: true }) },
    resolve: (_, { from, to }, context) =>
      solutionDifference(context, localId('Solution', from), localId('Solution', to)),
  }),
}));
