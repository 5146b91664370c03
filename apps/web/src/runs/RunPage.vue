<script setup lang="ts">
import { isFinished } from '@snpfront/api-client';
import { computed } from 'vue';
import { useTeam } from '../accounts/team';
import { isOffline } from '../api/client';
import QueryFallback from '../api/QueryFallback.vue';
import FactList from '../ui/FactList.vue';
import LoadingState from '../ui/LoadingState.vue';
import NoticeBox from '../ui/NoticeBox.vue';
import PageCard from '../ui/PageCard.vue';
import FrontCard from './front/FrontCard.vue';
import HypervolumeChart from './front/HypervolumeChart.vue';
import { objectivesOf } from './front/objectives';
import RunHeader from './RunHeader.vue';
import RunProgress from './RunProgress.vue';
import { settingFacts } from './settings/setting-facts';
import ExactRequest from './solution/ExactRequest.vue';
import SolutionDownloads from './solution/SolutionDownloads.vue';
import SolutionMarkers from './solution/SolutionMarkers.vue';
import SolutionMeaning from './solution/SolutionMeaning.vue';
import { useLiveRun } from './use-live-run';
import { useSelection } from './use-selection';

const { id } = defineProps<{ id: string }>();
const { canEdit } = useTeam();
const { query, run, generations } = useLiveRun(() => id);
const { solutions, front, selected, marks, select } = useSelection(run);
const shownFront = computed(() =>
  front.value.length > 0 ? front.value : (run.value?.generation?.front ?? []),
);

function showRequested(solutionId: string): void {
  query.refresh();
  select(solutionId);
}
</script>

<template>
  <div v-if="run" class="stack">
    <RunHeader :run="run" />
    <NoticeBox v-if="query.error && !isOffline" tone="warning" title="This page may be out of date">
      {{ query.error }}
      <template #actions
        ><button class="button compact" @click="query.refresh()">Try again</button></template
      >
    </NoticeBox>
    <NoticeBox v-if="run.status === 'FAILED'" tone="danger" title="The run failed">{{
      run.error
    }}</NoticeBox>
    <NoticeBox v-if="run.status === 'CANCELLED'" title="The run was cancelled">
      Its front is shown as far as it got. Only a finished run has solutions to download.
    </NoticeBox>
    <div class="with-aside">
      <FrontCard
        :front="shownFront"
        :choices="solutions"
        :marks="marks"
        :is-awaited="!isFinished(run.status)"
        @select="select(solutions[$event].id)"
      />
      <div class="stack side">
        <RunProgress v-if="!isFinished(run.status)" :run="run" />
        <template v-if="run.status === 'SUCCEEDED'">
          <PageCard title="Selected solution">
            <template v-if="selected">
              <SolutionMeaning :point="selected" :objectives="objectivesOf(solutions)" />
              <SolutionDownloads :downloads="selected.downloads" />
            </template>
            <LoadingState v-else-if="query.isFetching" />
            <p v-else class="muted">
              The address names a solution that this run does not have. Select one on the front.
            </p>
          </PageCard>
          <ExactRequest v-if="canEdit" :run-id="id" @solved="showRequested" />
        </template>
        <PageCard v-if="generations.length > 1" title="Convergence"
          ><HypervolumeChart :generations="generations"
        /></PageCard>
      </div>
      <div class="stack">
        <PageCard v-if="run.notes.length" title="Notes">
          <ul>
            <li v-for="note in run.notes" :key="note">{{ note }}</li>
          </ul>
        </PageCard>
        <SolutionMarkers v-if="selected" :solution-id="selected.id" />
        <PageCard title="Settings as resolved">
          <FactList
            class="settings small"
            :facts="[
              ...settingFacts(run.settingsJson ?? {}),
              { label: 'snpfront', value: run.productVersion },
            ]"
          />
        </PageCard>
      </div>
    </div>
  </div>
  <QueryFallback v-else :query="query" noun="run" />
</template>

<style scoped>
/* In the source the side follows the front, so that on a narrow screen it does too. */
@media (width >= 60rem) {
  .with-aside {
    grid-template-rows: auto 1fr;
  }

  .side {
    grid-row: span 2;
  }
}

.settings {
  columns: 14rem;
  column-gap: var(--space-6);
}

ul {
  padding-left: var(--space-4);
  overflow-wrap: anywhere;
}
</style>
