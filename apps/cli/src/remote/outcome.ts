import { RunOutcomeQuery, type ScoreFields } from '@snpfront/api-client';
import { InputError, type Score } from '@snpfront/core';
import type { RemoteServer } from './remote-server';

/** As the local commands print it. */
export function asScore(fields: ScoreFields): Score {
  const { markerCount, cost, coverage, upperBound } = fields;
  const spacingDeviation = fields.spacingDeviation ?? undefined;
  const meanQuality = fields.meanQuality ?? undefined;
  return { markerCount, cost, coverage, upperBound, spacingDeviation, meanQuality };
}

/** Throws unless the run has succeeded. */
export async function readOutcome(server: RemoteServer, id: string) {
  const { run } = await server.query(RunOutcomeQuery, { id });
  if (!run)
    throw new InputError(`None of your teams has the run ${id}. \`snpfront runs\` lists them.`);
  const { name, status, error, chosenSolution } = run;
  if (!chosenSolution) {
    throw new InputError(
      error ? `${name} failed: ${error}` : `${name} has no front; it is ${status.toLowerCase()}.`,
    );
  }
  return { ...run, chosenSolution, front: run.front.map(asScore) };
}
