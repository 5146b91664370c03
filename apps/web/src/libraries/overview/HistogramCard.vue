<script setup lang="ts">
import { computed } from 'vue';
import { inks } from '../../charts/inks';
import { formatCount } from '../../text/numbers';
import PageCard from '../../ui/PageCard.vue';
import FigureCard from './FigureCard.vue';
import { binCounts, histogramFigure } from './histogram';

/** `most` is the value of the highest step, and `absence` stands in where there are no values. */
const { steps, most } = defineProps<{
  title: string;
  steps: Uint8Array | null;
  most: number;
  absence: string;
}>();

const counts = computed(() => binCounts(steps ?? new Uint8Array()));
const figureAt = (width: number) => histogramFigure(counts.value.bins, most, width, inks.value);
</script>

<template>
  <FigureCard
    v-if="counts.bins.some(Boolean)"
    :title="title"
    :figure-at="figureAt"
    :description="`Markers in ${counts.bins.length} even bins from 0 to ${most}: ${counts.bins.join(', ')}`"
    :note="counts.unknown ? `Not known for ${formatCount(counts.unknown, 'marker')}.` : ''"
  />
  <PageCard v-else :title="title">
    <p class="muted">{{ absence }}</p>
  </PageCard>
</template>
