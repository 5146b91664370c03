<script setup lang="ts">
import type { VersionSummary } from '@snpfront/api-client';
import { computed } from 'vue';
import { formatNumber } from '../text/numbers';
import FactList from '../ui/FactList.vue';
import PageCard from '../ui/PageCard.vue';

const { version } = defineProps<{ version: VersionSummary }>();

const facts = computed(() => [
  { label: 'Markers', value: formatNumber(version.markerCount) },
  { label: 'Contigs', value: formatNumber(version.contigCount) },
  { label: 'Samples', value: version.sampleCount ? formatNumber(version.sampleCount) : 'none' },
  { label: 'Frequencies', value: version.mafSource ?? 'none' },
  { label: 'Quality column', value: version.hasQuality ? 'yes' : 'no' },
  { label: 'Cost column', value: version.hasCost ? 'yes' : 'no' },
  { label: 'Format', value: version.format.toUpperCase() },
  { label: 'File', value: version.fileNames.join(', ') },
]);
const skipped = computed(() =>
  version.skipped
    .filter(({ count }) => count > 0)
    .map(({ reason, count }) => ({ label: reason, value: formatNumber(count) })),
);
</script>

<template>
  <div class="stack">
    <PageCard title="Summary"><FactList :facts="facts" /></PageCard>
    <PageCard title="Skipped rows">
      <FactList v-if="skipped.length" :facts="skipped" />
      <p v-else class="muted">None: every row of the file became a marker.</p>
    </PageCard>
  </div>
</template>
