import { StartRunMutation } from '@snpfront/api-client';
import { InputError, type SettingsInput } from '@snpfront/core';
import { useRouter } from 'vue-router';
import { useTeam } from '../accounts/team';
import { mutate, useAction } from '../api/use-action';

/** Starts a run and opens its page. `onSettingError` may point out the setting that was refused. */
export function useStartRun(
  libraryId: () => string,
  onSettingError?: (setting: string, reason: string) => void,
) {
  const router = useRouter();
  const { teamId } = useTeam();
  return useAction(async (settings: SettingsInput, name?: string) => {
    const { startRun } = await mutate(StartRunMutation, {
      input: { libraryId: libraryId(), teamId: teamId.value, settings, name },
    });
    if (startRun.__typename === 'Run') return router.push(`/runs/${startRun.id}`);
    if (startRun.__typename === 'SettingError') onSettingError?.(startRun.setting, startRun.reason);
    throw new InputError(startRun.message);
  });
}
