import type { ResultOf, Role, SessionQuery } from '@snpfront/api-client';
import { computed, inject, provide, ref, type InjectionKey, type Ref } from 'vue';
import { epoch } from '../api/client';

export type Viewer = NonNullable<ResultOf<typeof SessionQuery>['viewer']>;

export const ROLE_NAMES: Record<Role, string> = {
  VIEWER: 'Viewer',
  EDITOR: 'Editor',
  OWNER: 'Owner',
};

const VIEWER: InjectionKey<Readonly<Ref<Viewer | null | undefined>>> = Symbol('viewer');
const STORAGE_KEY = 'snpfront.team';

/** A browser may forbid storage, and then the choice lasts until the page is loaded again. */
function storage(): Storage | null {
  try {
    return localStorage;
  } catch {
    return null;
  }
}

const chosenId = ref(storage()?.getItem(STORAGE_KEY));

export function chooseTeam(id: string): void {
  chosenId.value = id;
  storage()?.setItem(STORAGE_KEY, id);
}

/** After a change of teams or roles, which any part of the page may show. */
export function reloadTeams(): void {
  epoch.value++;
}

function teamOf(viewer: Viewer | null | undefined) {
  return viewer?.teams.find(({ id }) => id === chosenId.value) ?? viewer?.teams.at(0);
}

/** Returns the team that is being worked in. */
export function provideViewer(viewer: Readonly<Ref<Viewer | null | undefined>>) {
  provide(VIEWER, viewer);
  return computed(() => teamOf(viewer.value));
}

/** The team that is being worked in. `canEdit` only hides controls; the server decides. */
export function useTeam() {
  const viewer = inject(VIEWER);
  const team = computed(() => teamOf(viewer?.value));
  return {
    teamId: computed(() => team.value?.id ?? ''),
    canEdit: computed(() => team.value?.viewerRole !== 'VIEWER'),
    isOwner: computed(() => team.value?.viewerRole === 'OWNER'),
    teams: computed(() => viewer?.value?.teams ?? []),
    userId: computed(() => viewer?.value?.user.id),
  };
}
