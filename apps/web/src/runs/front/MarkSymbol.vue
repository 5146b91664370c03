<script setup lang="ts">
import type { MarkKind } from './marks';

const SHAPES: Record<MarkKind, string> = {
  heuristic: 'M12 5 19 17.5H5Z',
  knee: 'M12 4.5 19.5 12 12 19.5 4.5 12Z',
  panel: 'M6.5 6.5h11v11h-11Z',
  uploaded: 'M9.5 4.5h5v5h5v5h-5v5h-5v-5h-5v-5h5Z',
  selected: 'M12 2a10 10 0 1 0 0 20 10 10 0 0 0 0-20Z',
};

const { size = 24 } = defineProps<{ kind: MarkKind; size?: number }>();
</script>

<template>
  <svg :width="size" :height="size" viewBox="0 0 24 24" aria-hidden="true" :class="kind">
    <path :d="SHAPES[kind]" />
  </svg>
</template>

<style scoped>
svg {
  flex: none;
  stroke: var(--surface);
  stroke-width: 1.5;
}

.heuristic {
  fill: var(--chart-heuristic);
}

.knee {
  fill: var(--chart-knee);
}

.panel {
  fill: var(--chart-panel);
}

.uploaded {
  fill: var(--text);
}

.selected {
  fill: none;
  stroke: var(--text);
  stroke-width: 2;
}
</style>
