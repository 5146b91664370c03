<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import { chartAxis } from '../../charts/axis';
import { tokenColour } from '../../charts/palette';
import { usePlot } from '../../charts/use-plot';
import { formatNumber } from '../../text/numbers';

const WHOLE_STEPS = Array.from({ length: 10 }, (_, power) =>
  [1, 2, 5].map((step) => step * 10 ** power),
).flat();

const { generations } = defineProps<{
  generations: readonly { number: number; hypervolume: number }[];
}>();

usePlot(
  useTemplateRef<HTMLElement>('host'),
  () => ({
    cursor: { show: false },
    padding: [8, 14, 0, 0],
    scales: {
      x: { time: false, range: (_plot, first, last) => [first, Math.max(last, first + 1)] },
    },
    axes: [
      { ...chartAxis('Generation', (tick) => formatNumber(tick)), size: 26, incrs: WHOLE_STEPS },
      { ...chartAxis('Hypervolume', (tick) => formatNumber(tick, 5)), size: 56 },
    ],
    series: [
      {},
      {
        stroke: tokenColour('--chart-front'),
        width: 2,
        points: { fill: tokenColour('--chart-front') },
      },
    ],
  }),
  computed(() => [
    generations.map(({ number }) => number),
    generations.map(({ hypervolume }) => hypervolume),
  ]),
);
</script>

<template>
  <div ref="host" class="chart" role="img" aria-label="Hypervolume by generation" />
</template>

<style scoped>
.chart {
  height: 8.5rem;
  overflow: hidden;
}
</style>
