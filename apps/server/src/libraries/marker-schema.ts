import type { ArgBuilder } from '@pothos/core';
import { describeMarker, type PanelMarker } from '@snpfront/core';
import { builder } from '../graphql/builder';
import { countedConnection } from '../graphql/counted-connection';
import { offsetPage } from '../graphql/offset-page';
import { selectMarkers, type MarkerFilter, type MarkerOrder, type MarkerSet } from './marker-rows';

export const Marker = builder.objectRef<PanelMarker>('Marker').implement({
  description:
    "A marker. In a solution its quality and cost are the run's; in a library, the file's, or 1.",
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

export const MarkerConnection = countedConnection(Marker, 'Marker');

const MarkerFilterInput = builder.inputType('MarkerFilter', {
  description: 'Which markers to list.',
  fields: (t) => ({
    region: t.string({ description: 'A contig, or `contig:from-to`, 1-based and inclusive.' }),
    nameContains: t.string({ description: 'Text in the name, in any case.' }),
    minMaf: t.float({ description: 'Only those whose frequency is known and at least this.' }),
    minQuality: t.float({ description: 'Only those of at least this quality.' }),
  }),
});

const MarkerOrderType = builder.enumType('MarkerOrder', {
  description: 'An order of markers. Equals stay in genome order.',
  values: {
    POSITION: { description: 'Genome order.' },
    MAF: { description: 'Highest minor allele frequency first.' },
    QUALITY: { description: 'Best first.' },
    COST: { description: 'Cheapest first.' },
  } satisfies Record<MarkerOrder, object>,
});

export function markerArgs(arg: ArgBuilder<typeof builder.$inferSchemaTypes>) {
  return { filter: arg({ type: MarkerFilterInput }), orderBy: arg({ type: MarkerOrderType }) };
}

export function markerPage(
  markers: MarkerSet,
  args: PothosSchemaTypes.DefaultConnectionArguments & {
    filter?: MarkerFilter | null;
    orderBy?: MarkerOrder | null;
  },
) {
  const { count, markerAt } = selectMarkers(markers, args.filter ?? {}, args.orderBy ?? 'POSITION');
  return offsetPage(args, count, markerAt);
}

builder.prismaObjectField('LibraryVersion', 'markers', (t) =>
  t.connection(
    {
      type: Marker,
      description: 'Its markers; by default, in genome order. 100 a page, or up to 10,000.',
      args: markerArgs(t.arg),
      async resolve({ id }, args, context) {
        const library = await context.loadLibrary(id);
        const quality = library.quality ? 'column' : 'equal';
        const describe = (row: number) => describeMarker(library, { quality }, row);
        return markerPage({ library, rows: null, describe }, args);
      },
    },
    MarkerConnection,
  ),
);
