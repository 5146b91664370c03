<script setup lang="ts">
import { PanelReviewQuery, type PanelSnapshot } from '@snpfront/api-client';
import { computed } from 'vue';
import { isOffline } from '../api/client';
import GenomeView from '../genome/GenomeView.vue';
import NoticeBox from '../ui/NoticeBox.vue';
import PageCard from '../ui/PageCard.vue';
import CommentThread from './CommentThread.vue';
import HistoryCard from './HistoryCard.vue';
import { useLivePanel } from './live-panel';
import MarkerCard from './MarkerCard.vue';
import MarkerList from './MarkerList.vue';
import PanelHeader from './PanelHeader.vue';
import ProposalCard from './ProposalCard.vue';
import ProposeCard from './ProposeCard.vue';
import ScoreBar from './ScoreBar.vue';
import { usePanelQuery } from './use-panel-query';
import VersionsCard from './VersionsCard.vue';

defineProps<{ panel: PanelSnapshot }>();
const { id, query, sequence, settings, draft, selectedRow, canChange } = useLivePanel();
const reviewQuery = usePanelQuery(PanelReviewQuery, () => ({ id }), sequence);
const review = computed(() => reviewQuery.data?.panel);
const rows = computed(() => draft.value.rows);
const tracks = computed(() => [{ name: 'Panel', rows: rows.value }]);
const fault = computed(() => !isOffline.value && (query.error || reviewQuery.error));

function refresh(): void {
  query.refresh();
  reviewQuery.refresh();
}
</script>

<template>
  <div class="stack">
    <PanelHeader :panel="panel" />
    <ScoreBar :start="review?.versions.at(-1)" />
    <NoticeBox v-if="fault" tone="warning" title="This page may be out of date">
      {{ fault }}
      <template #actions
        ><button class="button compact" @click="refresh">Try again</button></template
      >
    </NoticeBox>
    <PageCard title="Genome">
      <GenomeView
        :library-version-id="panel.run.libraryVersion.id"
        :tracks="tracks"
        :settings="settings"
        :selected-row="selectedRow"
        @select="selectedRow = $event"
      />
    </PageCard>
    <div class="with-aside">
      <MarkerList />
      <div class="stack side">
        <PageCard v-if="selectedRow === null" title="Selected marker">
          <p class="muted">
            Select a marker in the list or the genome to see its stand-ins and comments.
          </p>
        </PageCard>
        <MarkerCard v-else :key="selectedRow" :row="selectedRow" />
        <ProposeCard v-if="canChange" />
        <PageCard title="Comments"><CommentThread /></PageCard>
      </div>
      <div class="stack">
        <NoticeBox
          v-if="review?.warnings.length"
          tone="warning"
          title="The panel breaks the run's rules"
        >
          <p v-for="(warning, i) in review.warnings" :key="i">{{ warning }}</p>
        </NoticeBox>
        <ProposalCard v-for="step in review?.openProposals" :key="step.sequence" :step="step" />
        <VersionsCard v-if="review" :versions="review.versions" :downloads="panel.downloads" />
        <HistoryCard />
      </div>
    </div>
  </div>
</template>

<style scoped>
/* In the source the side follows the list, so that the keyboard goes from a marker to its actions. */
@media (width >= 60rem) {
  .with-aside {
    grid-template-rows: auto 1fr;
  }

  .side {
    grid-row: span 2;
  }
}
</style>
