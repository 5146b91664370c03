import {
  formatDistance,
  parseDistance,
  SETTING_LIST,
  type FieldKind,
  type SettingName,
} from '@snpfront/core';
import { formatNumber } from '../../text/numbers';
import { isReadBy } from './draft';

const MOST_LISTED = 3;

function describeValue(kind: FieldKind, value: unknown): string {
  if (Array.isArray(value)) {
    const isShort = value.length <= MOST_LISTED && typeof value[0] === 'string';
    return isShort ? value.join(', ') : `${formatNumber(value.length)} given`;
  }
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (typeof value !== 'number') return String(value);
  if (kind !== 'distance') return formatNumber(value, 6);
  // A setting is shown exactly, so that the run can be repeated from it.
  const short = formatDistance(value);
  return parseDistance(short) === value ? short : `${formatNumber(value)} bp`;
}

/** The settings that a run's solver read, for showing. */
export function settingFacts(settings: Partial<Record<SettingName, unknown>>) {
  const solver = typeof settings.solver === 'string' ? settings.solver : null;
  return SETTING_LIST.filter(
    (field) => settings[field.name] != null && isReadBy(field, solver),
  ).map((field) => ({
    label: field.label,
    value: describeValue(field.kind, settings[field.name]),
  }));
}
