import { InputError } from '@snpfront/core';
import { notify, type LibraryImport, type Prisma, type Transaction } from '@snpfront/database';
import type { ColumnRole } from '@snpfront/formats';
import { found, readable, requireEditor } from '../accounts/access';
import { recordActivity } from '../accounts/activity';
import { follow } from '../graphql/follow';
import { enqueue } from '../jobs/job-kind';
import { isFinished } from '../jobs/job-status';
import type { Context } from '../services';
import { checkedText } from '../stored-text';
import { openUploads } from './uploads';

const topicOf = (importId: string) => `import:${importId}`;

export interface ImportRequest {
  teamId: string;
  uploadIds: string[];
  name?: string | null;
  description?: string | null;
  columns?: Partial<Record<ColumnRole, string | null>> | null;
}

export async function startImport(
  context: Context,
  request: ImportRequest,
): Promise<LibraryImport> {
  const { teamId, uploadIds } = request;
  const actor = await requireEditor(context, teamId);
  if (uploadIds.length === 0) throw new InputError('Give at least one uploaded file.');
  const fileNames = (await openUploads(context.db, teamId, uploadIds)).map(({ name }) => name);
  const columns = Object.entries(request.columns ?? {})
    .map(([role, heading]) => [role, checkedText(heading, `The ${role} column`)] as const)
    .filter(([, heading]) => heading !== '');
  const data = {
    teamId,
    uploadIds,
    fileNames,
    startedById: actor.userId,
    name: checkedText(request.name, 'The name') || fileNames[0],
    description: checkedText(request.description, 'The description', 10_000),
    columns: Object.fromEntries(columns),
  };
  return context.db.$transaction(async (tx) => {
    const created = await tx.libraryImport.create({ data });
    await enqueue(tx, 'import', created.id);
    await recordActivity(tx, actor, teamId, 'IMPORT_STARTED', `began to import “${data.name}”`);
    return created;
  });
}

/** Changes an import if it matches `where`, and tells its followers. Null if it does not match. */
export async function changeImport(
  tx: Transaction,
  where: Prisma.LibraryImportWhereInput & { id: string },
  data: Prisma.LibraryImportUncheckedUpdateManyInput,
): Promise<LibraryImport | null> {
  const [changed] = await tx.libraryImport.updateManyAndReturn({ where, data });
  if (changed) await notify(tx, topicOf(where.id));
  return changed ?? null;
}

/** The import as it is now and after each change, until it finishes. */
export async function followImport(
  context: Context,
  id: string,
): Promise<AsyncIterable<LibraryImport>> {
  const where = readable.ownedByTeam(id, context);
  const read = async () => found(await context.db.libraryImport.findUnique({ where }), 'import');
  await read();
  return follow(context.notifications, topicOf(id), async () => {
    const state = await read();
    return { items: [state], more: isFinished(state.status) ? 'none' : 'awaited' };
  });
}
