import type { Score } from '@snpfront/core';
import { builder } from '../graphql/builder';

type Scored = Pick<Score, 'markerCount' | 'cost' | 'coverage' | 'upperBound'> & {
  spacingDeviation?: number | null;
  meanQuality?: number | null;
};

export const ScoreType = builder.interfaceRef<Scored>('Score').implement({
  description: 'What a set of markers costs and covers.',
  fields: (t) => ({
    markerCount: t.exposeInt('markerCount', { description: 'The number of markers.' }),
    cost: t.exposeFloat('cost', { description: 'Their price; 1 a marker unless costs are given.' }),
    coverage: t.exposeFloat('coverage', { description: 'The share of the span covered, 0 to 1.' }),
    upperBound: t.exposeFloat('upperBound', {
      nullable: true,
      description:
        'The ceiling: no panel of this cost that keeps the rules covers more. Null without a proof.',
    }),
    spacingDeviation: t.exposeFloat('spacingDeviation', {
      nullable: true,
      description: 'Spacing model only: the mean of (gap − ideal gap)², in bases².',
    }),
    meanQuality: t.exposeFloat('meanQuality', {
      nullable: true,
      description: "Spacing model only: the markers' mean quality.",
    }),
  }),
});

export const FrontPoint = builder.objectRef<Score>('FrontPoint').implement({
  description: "A point of one generation's front. Its markers are not kept.",
  interfaces: [ScoreType],
});
