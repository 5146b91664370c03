import { InputError, SETTING_LIST, SettingError } from '@snpfront/core';
import { found, readable, requireEditor } from '../accounts/access';
import { recordActivity } from '../accounts/activity';
import { latestVersion } from '../libraries/libraries';
import type { Context } from '../services';
import { checkRoomForRuns, queueRuns } from './queue-runs';
import { givenSettings } from './run-plans';
import { stopRuns, type RunRequest } from './runs';

const LONGEST_VALUE_IN_NAME = 30;

export interface SweepRequest extends RunRequest {
  vary: { setting: string; values: unknown[] }[];
}

function checkAxes(vary: SweepRequest['vary']): void {
  if (vary.length === 0) throw new InputError('Give at least one setting to vary.');
  vary.forEach(({ setting, values }, i) => {
    if (!SETTING_LIST.some(({ name }) => name === setting)) {
      throw new SettingError(setting, 'does not exist');
    }
    if (values.length === 0) throw new SettingError(setting, 'needs at least one value to try');
    if (vary.findIndex((axis) => axis.setting === setting) < i) {
      throw new SettingError(setting, 'is varied twice; put its values in one list');
    }
  });
}

function labelOf([setting, value]: [string, unknown]): string {
  const text = typeof value === 'string' ? value : JSON.stringify(value);
  const characters = [...text];
  const isLong = characters.length > LONGEST_VALUE_IN_NAME;
  return `${setting} ${isLong ? `${characters.slice(0, LONGEST_VALUE_IN_NAME).join('')}…` : text}`;
}

/** One run for each combination; the last setting varies fastest. */
function combine(context: Context, { vary, settings }: SweepRequest) {
  checkAxes(vary);
  checkRoomForRuns(
    context,
    vary.reduce((count, { values }) => count * values.length, 1),
  );
  let combinations: [string, unknown][][] = [[]];
  for (const { setting, values } of vary) {
    combinations = combinations.flatMap((earlier) =>
      values.map((value): [string, unknown][] => [...earlier, [setting, value]]),
    );
  }
  return {
    variedSettings: vary.map(({ setting }) => setting),
    runs: combinations.map((entries) => ({
      given: givenSettings({ ...settings, ...Object.fromEntries(entries) }),
      label: entries.map(labelOf).join(', '),
    })),
  };
}

export async function startSweep(context: Context, libraryId: string, request: SweepRequest) {
  const version = await latestVersion(context, libraryId);
  const { id } = await queueRuns(context, version, request, () => combine(context, request));
  return found(await context.db.run.findUnique({ where: { id } }).sweep(), 'sweep');
}

export async function cancelSweep(context: Context, id: string) {
  const where = readable.run(id, context);
  const sweep = found(await context.db.sweep.findUnique({ where }), 'sweep');
  const actor = await requireEditor(context, sweep.teamId);
  await context.db.$transaction(async (tx) => {
    if ((await stopRuns(tx, { sweepId: id })) === 0) return;
    const summary = `cancelled the sweep “${sweep.name}”`;
    await recordActivity(tx, actor, sweep.teamId, 'RUN_CANCELLED', summary);
  });
  return sweep;
}
