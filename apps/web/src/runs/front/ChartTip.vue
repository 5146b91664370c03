<script setup lang="ts">
import { formatCount } from '../../text/numbers';
import type { Objectives, Point } from './objectives';

/** `source` names where a point comes from, if not from this run. */
defineProps<{ point: Point; objectives: Objectives; source: string | null; isBefore: boolean }>();
</script>

<template>
  <div class="tip small" :class="{ before: isBefore }">
    <p v-if="source" class="muted">{{ source }}</p>
    <strong>{{ formatCount(point.markerCount, 'marker') }}</strong>
    <template v-for="objective in [objectives.across, objectives.up]" :key="objective.label">
      <p v-if="objective.label !== 'Markers'">
        <span class="muted">{{ objective.label }}</span>
        {{ objective.format(objective.of(point)) }}
      </p>
    </template>
  </div>
</template>

<style scoped>
.tip {
  position: absolute;
  padding: var(--space-2) var(--space-3);
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
  box-shadow: var(--shadow);
  white-space: nowrap;
  pointer-events: none;
  translate: 14px 10px;
}

.before {
  translate: calc(-100% - 14px) 10px;
}
</style>
