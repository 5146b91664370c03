import { RequestSolutionMutation, SolutionQuery } from '@snpfront/api-client';
import {
  describeSolution,
  InputError,
  type ResolvedSettings,
  type SettingsInput,
} from '@snpfront/core';
import { frontCsv, type ExportFormat } from '@snpfront/formats';
import { printJson } from '../output/json';
import { checkOutputs, exportFormatOf, writeOutput } from '../output/out-files';
import { labelled, printLines } from '../output/summaries';
import { asScore, readOutcome } from './outcome';
import { refusal, RemoteServer } from './remote-server';

export interface PullFlags {
  out?: string;
  format?: ExportFormat;
  flankLength?: number;
  frontOut?: string;
  json?: boolean;
}

type Size = Pick<SettingsInput, 'markers' | 'budget'>;

async function solveFor(server: RemoteServer, runId: string, { markers, budget }: Size) {
  if (markers == null && budget == null) return null;
  const input = { runId, markers, budget };
  const { requestSolution: answer } = await server.mutate(RequestSolutionMutation, { input });
  if (answer.__typename !== 'Solution') throw refusal(answer);
  return (await server.query(SolutionQuery, { id: answer.id })).solution;
}

export async function pull(runId: string, size: Size, flags: PullFlags): Promise<void> {
  const { out, frontOut } = flags;
  if (!out && !frontOut && !flags.json) {
    throw new InputError('Say what to fetch: --out panel.csv, --front-out front.csv or --json.');
  }
  const format = out && exportFormatOf(out, flags.format);
  checkOutputs({ '--out': out, '--front-out': frontOut }, []);
  const server = await RemoteServer.ofLogin();
  const { front, chosenSolution, settingsJson, notes } = await readOutcome(server, runId);
  const solution = (await solveFor(server, runId, size)) ?? chosenSolution;

  if (out) {
    const choice = `format=${format}&flankLength=${flags.flankLength ?? ''}`;
    const { body } = await server.fetch(`/api/solutions/${solution.id}/download?${choice}`);
    await writeOutput(out, (body ?? []) as AsyncIterable<Buffer>);
  }
  if (frontOut) await writeOutput(frontOut, [frontCsv(front)]);
  const panel = asScore(solution);
  if (flags.json) return printJson({ id: runId, settings: settingsJson, front, panel, notes });
  printLines([
    labelled('Panel', describeSolution(panel, (settingsJson as ResolvedSettings).distances)),
    labelled('Written', [out, frontOut].filter(Boolean).join(', ')),
  ]);
}
