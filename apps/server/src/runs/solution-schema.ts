import { bestUnderBudget, type PanelMarker, type Score } from '@snpfront/core';
import type { Prisma, SolutionOrigin, SolutionRow } from '@snpfront/database';
import { PANEL_FORMATS, type PanelFormat } from '@snpfront/formats';
import { readable } from '../accounts/access';
import { builder } from '../graphql/builder';
import { countedConnection } from '../graphql/counted-connection';
import { localId } from '../graphql/global-ids';
import { offsetPage } from '../graphql/offset-page';
import { downloadPath, FORMAT_NAMES } from './download-route';
import { ScoreType } from './score-schema';
import { openSolution, solutionsOf } from './solutions';

const Marker = builder.objectRef<PanelMarker>('Marker').implement({
  description: 'A chosen marker, with the quality and cost that the run gave it.',
  fields: (t) => ({
    name: t.exposeString('id', {
      description: 'Its id in the file, which may repeat; contig:position where it had none.',
    }),
    contig: t.exposeString('contig', { description: 'Its contig, as the library spells it.' }),
    position: t.expose('position', { type: 'Position', description: 'Its place on the contig.' }),
    quality: t.exposeFloat('quality', { description: 'Its chance of working, 0 to 1.' }),
    cost: t.exposeFloat('cost', { description: 'The price of its assay.' }),
    alleles: t.exposeString('alleles', {
      nullable: true,
      description: 'Such as A/G, reference first.',
    }),
    maf: t.exposeFloat('maf', { nullable: true, description: 'Its minor allele frequency.' }),
  }),
});

const MarkerConnection = countedConnection(Marker, 'Marker');

const Download = builder.objectRef<{ id: string; format: PanelFormat }>('Download').implement({
  description: "A file of a solution's markers.",
  fields: (t) => ({
    format: t.exposeString('format', { description: "The format's name, such as csv." }),
    extension: t.string({
      description: "The file's extension, without the dot.",
      resolve: ({ format }) => PANEL_FORMATS[format].extension,
    }),
    url: t.string({
      description: 'A path on this server; it needs the same sign-in.',
      resolve: ({ id, format }) => downloadPath(id, format),
    }),
  }),
});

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
  findUnique: readable.solution,
  nullable: true,
  interfaces: [ScoreType],
  fields: (t) => ({
    origin: t.expose('origin', { type: Origin, description: 'How it came about.' }),
    isKnee: t.exposeBoolean('isKnee', { description: "Whether it is the front's knee." }),
    run: t.relation('run', { description: 'The run that found it.' }),
    markers: t.connection(
      {
        type: Marker,
        description: 'Its markers in genome order: 100 a page, or up to 10,000.',
        async resolve({ id }, args, context) {
          const { markerCount, markerAt } = await openSolution(context, id);
          return offsetPage(args, markerCount, markerAt);
        },
      },
      MarkerConnection,
    ),
    downloads: t.field({
      type: [Download],
      description: 'Its markers as a file, in each format.',
      resolve: ({ id }) => FORMAT_NAMES.map((format) => ({ id, format })),
    }),
  }),
});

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
      async resolve({ id }, { budget }, context) {
        const front = await solutionsOf(context, id, { origin: 'FRONT' });
        return bestUnderBudget(front.map(asScore), budget)?.row;
      },
    }),
  };
});

function asScore(row: SolutionRow): Score & { row: SolutionRow } {
  const { spacingDeviation, meanQuality } = row;
  return {
    ...row,
    spacingDeviation: spacingDeviation ?? undefined,
    meanQuality: meanQuality ?? undefined,
    row,
  };
}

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
