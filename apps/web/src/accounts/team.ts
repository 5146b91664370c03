import type { ResultOf, SessionQuery } from '@snpfront/api-client';
import { computed, inject, provide, type InjectionKey, type Ref } from 'vue';

export type Viewer = NonNullable<ResultOf<typeof SessionQuery>['viewer']>;
type Team = Viewer['teams'][number];

const TEAM: InjectionKey<Readonly<Ref<Team | undefined>>> = Symbol('team');

export function provideTeam(team: Readonly<Ref<Team | undefined>>): void {
  provide(TEAM, team);
}

/** The team that is being worked in. `canEdit` only hides controls; the server decides. */
export function useTeam() {
  const team = inject(TEAM);
  return {
    teamId: computed(() => team?.value?.id ?? ''),
    canEdit: computed(() => team?.value?.viewerRole !== 'VIEWER'),
  };
}
