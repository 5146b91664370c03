import { describeMarker, InputError, type Solution } from '@snpfront/core';
import { builder } from '../graphql/builder';
import { localId } from '../graphql/global-ids';
import { Marker } from '../libraries/marker-schema';
import { ScoreType } from '../runs/score-schema';
import { evaluateUpload } from './evaluations';

const MOST_ROWS = 1000;

builder.prismaObjectField('LibraryVersion', 'markersAt', (t) =>
  t.field({
    type: [Marker],
    description: 'The markers of up to 1,000 rows. Rows count from 0, in genome order.',
    args: { rows: t.arg.intList({ required: true }) },
    async resolve({ id }, { rows }, context) {
      const library = await context.loadLibrary(id);
      const count = library.position.length;
      if (rows.length > MOST_ROWS || rows.some((row) => row < 0 || row >= count)) {
        throw new InputError(`Give up to ${MOST_ROWS} rows, each from 0 to ${count - 1}.`);
      }
      const quality = library.quality ? 'column' : 'equal';
      return rows.map((row) => describeMarker(library, { quality }, row));
    },
  }),
);

const Evaluation = builder.objectRef<Solution & { notes: string[] }>('Evaluation').implement({
  description: 'The score of a panel made elsewhere. It is not stored.',
  interfaces: [ScoreType],
  fields: (t) => ({
    rows: t.intList({
      description: 'Its markers, as rising rows of the library version.',
      resolve: ({ rows }) => Array.from(rows),
    }),
    notes: t.exposeStringList('notes', {
      description: 'Things to know, such as the entries that the library lacks.',
    }),
  }),
});

const EvaluateUploadInput = builder.inputType('EvaluateUploadInput', {
  description: 'A list of markers, and the run whose settings score it.',
  fields: (t) => ({
    runId: t.id({ required: true, description: 'The run, in any state.' }),
    uploadId: t.id({
      required: true,
      description: "An upload of the run's team: ids, contig:position, BED or an exported panel.",
    }),
  }),
});

builder.mutationField('evaluateUpload', (t) =>
  t.field({
    type: Evaluation,
    description: "Scores a panel made elsewhere, to compare with a run's front. May take seconds.",
    errors: { types: [InputError] },
    args: { input: t.arg({ type: EvaluateUploadInput, required: true }) },
    async resolve(_, { input }, context) {
      const { panel, notes } = await evaluateUpload(
        context,
        localId('Run', input.runId),
        localId('Upload', input.uploadId),
      );
      return { ...panel, notes };
    },
  }),
);
