import { Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { found, readable } from '../accounts/access';
import { encodeGlobalId, localId } from '../graphql/global-ids';
import type { Route } from '../http/route';
import { fileStem, sendFile } from '../http/send-file';

export const skippedRowsPath = (importId: string) =>
  `/api/imports/${encodeGlobalId('LibraryImport', importId)}/skipped`;

export const skippedRowsRoute: Route = {
  method: 'GET',
  path: /^\/api\/imports\/([^/]+)\/skipped$/,
  async handle({ response, parts: [importId], getContext }) {
    const context = await getContext();
    const stored = await context.db.libraryImport.findUnique({
      where: readable.ownedByTeam(localId('LibraryImport', importId), context),
      include: { skippedRows: true },
    });
    const { fileNames, skippedRows } = found(stored, 'import');
    await sendFile(response, {
      name: `${fileStem(fileNames[0])}-skipped.csv`,
      mediaType: 'text/csv',
      content: Readable.from([found(skippedRows, 'list of rows').bytes]).pipe(createGunzip()),
    });
  },
};
