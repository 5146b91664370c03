import type { RunResult, Solution } from '@snpfront/core';
import { encodeRows, type Prisma, type SolutionRow, type Transaction } from '@snpfront/database';

type Labels = Pick<
  Prisma.SolutionUncheckedCreateInput,
  'runId' | 'origin' | 'frontIndex' | 'isKnee' | 'isChosen' | 'target'
>;

export function storeSolution(
  tx: Transaction,
  solution: Solution,
  labels: Labels,
): Promise<SolutionRow> {
  const { markerCount, cost, coverage, upperBound, spacingDeviation, meanQuality } = solution;
  const score = { markerCount, cost, coverage, upperBound, spacingDeviation, meanQuality };
  return tx.solution.create({
    data: { ...labels, ...score, rows: { create: { bytes: encodeRows(solution.rows) } } },
  });
}

function haveSameMarkers(first: Solution, second: Solution): boolean {
  return (
    first.rows.length === second.rows.length && first.rows.every((row, i) => row === second.rows[i])
  );
}

export async function storeResultSolutions(
  tx: Transaction,
  runId: string,
  result: RunResult,
): Promise<void> {
  const { front, kneeIndex, panel, heuristic } = result;
  // A budget's ceiling may differ from that of the same markers on the front.
  const chosenIndex = front.findIndex(
    (solution) => solution.upperBound === panel.upperBound && haveSameMarkers(solution, panel),
  );
  for (const [frontIndex, solution] of front.entries()) {
    const marks = { isKnee: frontIndex === kneeIndex, isChosen: frontIndex === chosenIndex };
    await storeSolution(tx, solution, { runId, origin: 'FRONT', frontIndex, ...marks });
  }
  if (chosenIndex < 0)
    await storeSolution(tx, panel, { runId, origin: 'REQUESTED', isChosen: true });
  if (heuristic) await storeSolution(tx, heuristic, { runId, origin: 'HEURISTIC' });
}
