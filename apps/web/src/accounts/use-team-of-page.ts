import { TeamsOfNodeQuery } from '@snpfront/api-client';
import { watch, type Ref } from 'vue';
import { useRoute } from 'vue-router';
import { client } from '../api/client';
import { chooseTeam, type Viewer } from './team';

/** A link may lead to another team's run, panel or library. That team then becomes the current one. */
export function useTeamOfPage(
  teamIds: () => string[],
  current: Ref<Viewer['teams'][number] | undefined>,
): void {
  const route = useRoute();
  const subject = () => teamIds().length > 1 && (route.params.id ?? route.params.libraryId);
  watch(subject, async (id) => {
    if (typeof id !== 'string') return;
    const node = (await client.query(TeamsOfNodeQuery, { id })).data?.node;
    if (subject() !== id) return;
    const holders = [
      ...(node?.__typename === 'Run' || node?.__typename === 'Panel' ? [node.team] : []),
      ...(node?.__typename === 'Library' ? [node.owner, ...node.sharedWith] : []),
    ].filter((team) => teamIds().includes(team.id));
    if (holders.length > 0 && !holders.some((team) => team.id === current.value?.id)) {
      chooseTeam(holders[0].id);
    }
  });
}
