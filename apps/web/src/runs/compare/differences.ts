import { scoringDifferences, SETTING_FIELDS, SETTING_LIST, type SettingName } from '@snpfront/core';
import { settingFacts } from '../settings/setting-facts';

interface Compared {
  settingsJson: unknown;
  libraryVersion: { id: string };
}

const settingsOf = ({ settingsJson }: Compared) =>
  (settingsJson ?? {}) as Partial<Record<SettingName, unknown>>;

/** Each setting in which the runs do not all agree, with its value in each. */
export function differingSettings(runs: readonly Compared[]) {
  const facts = runs.map((run) => settingFacts(settingsOf(run)));
  return SETTING_LIST.filter(
    ({ name }) => new Set(runs.map((run) => JSON.stringify(settingsOf(run)[name]))).size > 1,
  )
    .map(({ label }) => ({
      label,
      values: facts.map((known) => known.find((fact) => fact.label === label)?.value ?? '–'),
    }))
    .filter(({ values }) => values.some((value) => value !== '–'));
}

/** What makes the other run's coverages mean something else; empty if they compare. */
export function obstacles(run: Compared, other: Compared): string[] {
  const names = scoringDifferences(settingsOf(run), settingsOf(other));
  return [
    ...(run.libraryVersion.id === other.libraryVersion.id ? [] : ['Library version']),
    ...names.map((name) => SETTING_FIELDS[name].label),
  ];
}
