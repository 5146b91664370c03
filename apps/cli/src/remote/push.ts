import { basename } from 'node:path';
import { Readable } from 'node:stream';
import {
  ImportLibraryMutation,
  ImportUpdatesSubscription,
  isFinished,
  LibraryQuery,
} from '@snpfront/api-client';
import { formatCount, InputError } from '@snpfront/core';
import { companionsAt, fileAt, type InputFile } from '@snpfront/formats';
import type { LibraryFlags } from '../options/library-options';
import { printJson } from '../output/json';
import { withProgress } from '../output/progress-bar';
import { labelled, printLines, printRemarks } from '../output/summaries';
import { refusal, RemoteServer } from './remote-server';

export interface PushFlags extends Pick<
  LibraryFlags,
  'column' | 'qualityScale' | 'sheet' | 'contig' | 'species' | 'build' | 'json'
> {
  team?: string;
  name?: string;
}

function upload(server: RemoteServer, teamId: string, file: InputFile): Promise<string> {
  const name = basename(file.name);
  return withProgress(`Sending ${name}`, async (report) => {
    async function* body() {
      let sent = 0;
      for await (const chunk of file.open()) {
        yield chunk;
        sent += chunk.length;
        report(file.size ? sent / file.size : 0);
      }
    }
    const path = `/api/teams/${teamId}/uploads?name=${encodeURIComponent(name)}`;
    const stream = Readable.toWeb(Readable.from(body(), { objectMode: false })) as ReadableStream;
    const request = { method: 'POST', body: stream, duplex: 'half' as const };
    const response = await server.fetch(path, request);
    return ((await response.json()) as { id: string }).id;
  });
}

export async function push(path: string, flags: PushFlags): Promise<void> {
  const files = [fileAt(path), ...companionsAt(path)];
  const server = await RemoteServer.ofLogin();
  const { id: teamId } = await server.team(flags.team);
  const uploadIds: string[] = [];
  for (const file of files) uploadIds.push(await upload(server, teamId, file));

  const { column: columns, qualityScale, sheet, contig, species, build } = flags;
  const choices = { columns, qualityScale, sheet, contig, species, build };
  const input = { teamId, uploadIds, name: flags.name, ...choices };
  const { importLibrary: queued } = await server.mutate(ImportLibraryMutation, { input });
  if (queued.__typename !== 'LibraryImport') throw refusal(queued);
  const { libraryImportUpdates: ended } = await withProgress('Importing', (report) =>
    server.follow(
      ImportUpdatesSubscription,
      () => ({ id: queued.id }),
      ({ libraryImportUpdates: { progress, status } }) => {
        report(progress);
        return isFinished(status);
      },
    ),
  );
  const library = ended.library && (await server.query(LibraryQuery, ended.library)).library;
  if (!library) throw new InputError(ended.error ?? 'The import was stopped.');

  const { id, name, latestVersion: version } = library;
  const url = `${server.url}/libraries/${id}`;
  printRemarks('warning', version.warnings);
  if (flags.json) return printJson({ ...version, id, name, url });
  const skipped = version.skipped.map(
    ({ reason, count }) => `${formatCount(count, 'row')} with ${reason}`,
  );
  printLines([
    labelled('Library', `${name}, ${formatCount(version.markerCount, 'marker')}`),
    labelled('Skipped', skipped.join(', ') || 'none'),
    labelled('Id', id),
    labelled('Page', url),
  ]);
}
