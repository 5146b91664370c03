import type { SolutionOrigin } from '@snpfront/database';
import { readable } from '../accounts/access';
import { builder } from '../graphql/builder';
import { countedConnection } from '../graphql/counted-connection';
import { localId } from '../graphql/global-ids';
import { Marker, markerArgs, MarkerConnection, markerPage } from '../libraries/marker-schema';
import { solutionPath } from './download-route';
import { DownloadType } from './download-schema';
import { listDownloads } from './exports';
import { ScoreType } from './score-schema';
import { openSolution } from './solutions';

const Origin = builder.enumType('SolutionOrigin', {
  description: 'How a solution came about.',
  values: {
    FRONT: { description: "It is a point of the run's front." },
    HEURISTIC: { description: "The paper's heuristic made it, to compare with the front." },
    REQUESTED: { description: 'It was solved for an exact marker count or a budget.' },
  } satisfies Record<SolutionOrigin, object>,
});

export const Solution = builder.prismaNode('Solution', {
  description: 'A set of markers that a run found.',
  id: { field: 'id' },
  nullable: true,
  interfaces: [ScoreType],
  fields: (t) => ({
    origin: t.expose('origin', { type: Origin, description: 'How it came about.' }),
    isKnee: t.exposeBoolean('isKnee', { description: "Whether it is the front's knee." }),
    run: t.relation('run', { description: 'The run that found it.' }),
    markers: t.connection(
      {
        type: Marker,
        description: 'Its markers; by default, in genome order. 100 a page, or up to 10,000.',
        args: markerArgs(t.arg),
        resolve: async ({ id }, args, context) => markerPage(await openSolution(context, id), args),
      },
      MarkerConnection,
    ),
    downloads: t.field({
      type: [DownloadType],
      description: 'Its markers, order sheets, front and report, as files.',
      async resolve({ id, runId }, _, context) {
        const { libraryVersionId } = await context.db.run.findUniqueOrThrow({
          where: { id: runId },
          select: { libraryVersionId: true },
        });
        const path = solutionPath(id, 'download');
        return listDownloads(context, { path, libraryVersionId, hasFront: true });
      },
    }),
  }),
});

const SolutionConnection = countedConnection(Solution, 'Solution');

const SolutionFilter = builder.inputType('SolutionFilter', {
  description: 'Which solutions to list.',
  fields: (t) => ({
    origins: t.field({ type: [Origin], description: 'Only those that came about in these ways.' }),
    maxCost: t.float({ description: 'Only those that cost at most this.' }),
    minCoverage: t.float({ description: 'Only those with at least this coverage, 0 to 1.' }),
    minMarkers: t.int({ description: 'Only those with at least this many markers.' }),
    maxMarkers: t.int({ description: 'Only those with at most this many markers.' }),
  }),
});

const ORDERS = {
  COST: { cost: 'asc' },
  COVERAGE: { coverage: 'desc' },
  MARKER_COUNT: { markerCount: 'asc' },
} as const;

const SolutionOrder = builder.enumType('SolutionOrder', {
  description: 'An order of solutions.',
  values: {
    COST: { description: 'Cheapest first.' },
    COVERAGE: { description: 'Most coverage first.' },
    MARKER_COUNT: { description: 'Fewest markers first.' },
  } satisfies Record<keyof typeof ORDERS, object>,
});

builder.prismaObjectField('Run', 'solutions', (t) =>
  t.relatedConnection(
    'solutions',
    {
      description: 'All its stored solutions, on the front or not; by default, cheapest first.',
      cursor: 'id',
      totalCount: true,
      args: { filter: t.arg({ type: SolutionFilter }), orderBy: t.arg({ type: SolutionOrder }) },
      query: ({ filter, orderBy }) => ({
        where: {
          origin: { in: filter?.origins ?? undefined },
          cost: { lte: filter?.maxCost ?? undefined },
          coverage: { gte: filter?.minCoverage ?? undefined },
          markerCount: {
            gte: filter?.minMarkers ?? undefined,
            lte: filter?.maxMarkers ?? undefined,
          },
        },
        orderBy: [ORDERS[orderBy ?? 'COST'], { id: 'asc' }],
      }),
    },
    SolutionConnection,
  ),
);

builder.queryField('solution', (t) =>
  t.prismaField({
    type: 'Solution',
    nullable: true,
    description: 'A solution of one of your teams.',
    args: { id: t.arg.id({ required: true }) },
    resolve: (query, _, { id }, context) =>
      context.db.solution.findUnique({
        ...query,
        where: readable.solution(localId('Solution', id), context),
      }),
  }),
);
