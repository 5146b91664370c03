<script setup lang="ts">
import type { RunDetails, SolutionFields } from '@snpfront/api-client';
import type { ResolvedSettings } from '@snpfront/core';
import { computed } from 'vue';
import { useLoaded } from '../../api/use-loaded';
import { solutionRows } from '../../genome/genome-data';
import GenomeView from '../../genome/GenomeView.vue';
import type { Track } from '../../genome/scene';
import { formatCount, formatPercent } from '../../text/numbers';
import NoticeBox from '../../ui/NoticeBox.vue';
import PageCard from '../../ui/PageCard.vue';
import type { Point } from '../front/objectives';
import type { UploadedPanel } from './use-uploaded-panel';

/** Lets the slider pass over solutions without fetching each. */
const REST_MS = 80;

const { run, selected, uploaded } = defineProps<{
  run: RunDetails;
  selected: SolutionFields | undefined;
  uploaded: UploadedPanel | null;
}>();

const summaryOf = ({ markerCount, coverage }: Point) =>
  `${formatCount(markerCount, 'marker')} · coverage ${formatPercent(coverage)}`;

const wanted = computed(() =>
  Object.entries({
    Selected: selected,
    Knee: run.front.find(({ id }) => id === run.knee?.id),
    Heuristic: run.heuristic,
  }).flatMap(([name, solution]) => (solution ? [{ name, solution }] : [])),
);
const solutions = useLoaded(
  () => wanted.value.map(({ solution }) => solution.id).join(),
  (): Promise<(Track & { id: string })[]> =>
    Promise.all(
      wanted.value.map(async ({ name, solution }) => ({
        id: solution.id,
        name,
        summary: summaryOf(solution),
        rows:
          solutions.data?.find(({ id }) => id === solution.id)?.rows ??
          (await solutionRows(solution.id)),
      })),
    ),
  REST_MS,
);
const tracks = computed((): Track[] => [
  ...(solutions.data ?? []),
  ...(uploaded ? [{ ...uploaded, summary: summaryOf(uploaded.point) }] : []),
]);
</script>

<template>
  <PageCard title="Genome">
    <NoticeBox v-if="solutions.error" tone="danger">
      {{ solutions.error }}
      <template #actions>
        <button class="button compact" @click="solutions.refresh()">Try again</button>
      </template>
    </NoticeBox>
    <GenomeView
      :library-version-id="run.libraryVersion.id"
      :tracks="tracks"
      :settings="run.settingsJson as ResolvedSettings"
    />
  </PageCard>
</template>
