import {
  describeError,
  ImportLibraryMutation,
  ImportUpdatesSubscription,
  isFinished,
} from '@snpfront/api-client';
import { InputError } from '@snpfront/core';
import { reactive, shallowReactive } from 'vue';
import { client } from '../api/client';
import { post } from '../api/http';
import { mutate } from '../api/use-action';
import { formatBytes } from '../text/numbers';

/** A file on its way to becoming a library. */
export interface ImportTask {
  readonly key: symbol;
  readonly name: string;
  importId?: string;
  step: string;
  share: number | null;
  error?: string;
  libraryId?: string;
  /** Present while the upload can still be stopped. */
  cancel?: () => void;
}

/** Outside any component, so that an upload goes on while one looks at other pages. */
export const importTasks = shallowReactive(new Set<ImportTask>());

function addTask(name: string): ImportTask {
  const task = reactive<ImportTask>({ key: Symbol(name), name, step: 'Waiting', share: null });
  importTasks.add(task);
  return task;
}

function follow(task: ImportTask, id: string): void {
  task.importId = id;
  const updates = client
    .subscription(ImportUpdatesSubscription, { id })
    .subscribe(({ data, error }) => {
      const state = data?.libraryImportUpdates;
      if (!state) {
        task.error = describeError(error);
        return;
      }
      task.step = state.status === 'QUEUED' ? 'Waiting for a worker' : 'Reading markers';
      task.share = state.progress || null;
      if (!isFinished(state.status)) return;
      if (state.library) task.libraryId = state.library.id;
      else task.error = state.error ?? 'The import was stopped.';
      updates.unsubscribe();
    });
}

/** Shows an import that began before a reload, or in a teammate's browser. */
export function resumeImport({ id, name }: { id: string; name: string }): void {
  if (![...importTasks].some(({ importId }) => importId === id)) follow(addTask(name), id);
}

function warnOnLeaving(event: BeforeUnloadEvent): void {
  if ([...importTasks].some(({ cancel }) => cancel)) event.preventDefault();
}

async function upload(
  teamId: string,
  file: File,
  task: ImportTask,
  signal: AbortSignal,
): Promise<string> {
  const path = `/api/teams/${teamId}/uploads?name=${encodeURIComponent(file.name)}`;
  const stored = await post(path, file, {
    signal,
    onProgress(bytesSent) {
      task.step = `Uploading, ${formatBytes(bytesSent)} of ${formatBytes(file.size)}`;
      task.share = bytesSent / Math.max(1, file.size);
    },
  });
  return (stored as { id: string }).id;
}

/** Makes one library from the files. */
export async function importFiles(teamId: string, files: File[]): Promise<void> {
  const task = addTask(files.map(({ name }) => name).join(', '));
  const stopper = new AbortController();
  task.cancel = () => {
    stopper.abort();
    importTasks.delete(task);
  };
  addEventListener('beforeunload', warnOnLeaving);
  try {
    const uploadIds: string[] = [];
    for (const file of files) uploadIds.push(await upload(teamId, file, task, stopper.signal));
    task.cancel = undefined;
    const { importLibrary } = await mutate(ImportLibraryMutation, { input: { teamId, uploadIds } });
    if (importLibrary.__typename === 'InputError') task.error = importLibrary.message;
    else follow(task, importLibrary.id);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    task.cancel = undefined;
    task.error = error.message;
  }
}
