import { InputError, type Evaluation, type ResolvedSettings } from '@snpfront/core';
import { readMarkerList } from '@snpfront/formats';
import { evaluateOnThreads } from '@snpfront/threads';
import { requireEditor } from '../accounts/access';
import { openUploads } from '../libraries/uploads';
import { readRun } from '../runs/runs';
import type { Context } from '../services';

/** Scores an uploaded list with a run's resolved settings, so that it compares with that front. */
export async function evaluateUpload(
  context: Context,
  runId: string,
  uploadId: string,
): Promise<Evaluation> {
  const run = await readRun(context, runId);
  await requireEditor(context, run.teamId);
  const [file] = await openUploads(context.db, run.teamId, [uploadId]);
  const warnings: string[] = [];
  const entries = await readMarkerList(file, { onWarning: (warning) => warnings.push(warning) });
  if (entries.length === 0) {
    throw new InputError(`${file.name}: the list is empty. Give one id or contig:position a line.`);
  }
  const evaluation = await evaluateOnThreads(
    await context.loadLibrary(run.libraryVersionId),
    run.settings as ResolvedSettings,
    entries,
    { threads: context.threads, signal: context.closing, niceness: context.tuning.niceness },
  );
  const notes = [...warnings, ...evaluation.notes].filter((note) => !run.notes.includes(note));
  return { ...evaluation, notes };
}
