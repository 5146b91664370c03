import { SETTING_LIST, type SettingName } from './fields';

type Values = Partial<Record<SettingName, unknown>>;

/** These narrow or steer the search. Any other setting may change what markers cost and cover. */
const SEARCH_GROUPS = ['rules', 'solver', 'spea2'];
const SCORING_SETTINGS = SETTING_LIST.filter(({ group }) => !SEARCH_GROUPS.includes(group))
  .map(({ name }) => name)
  .filter((name) => name !== 'markers' && name !== 'budget');

/** The distance model's spans and qualities do not depend on these. */
const FILTERS: SettingName[] = ['minMaf', 'minCallRate', 'minDesignScore', 'clearance', 'variants'];

/** The resolved settings by which two runs score markers differently; none if they compare. */
export function scoringDifferences(first: Values, second: Values): SettingName[] {
  return SCORING_SETTINGS.filter(
    // The ideal gap is derived from the panel's size, and only the spacing model scores by it.
    (name) => name !== 'spacing' || first.model === 'spacing',
  )
    .filter((name) => first.model !== 'distance' || !FILTERS.includes(name))
    .filter((name) => JSON.stringify(first[name]) !== JSON.stringify(second[name]));
}
