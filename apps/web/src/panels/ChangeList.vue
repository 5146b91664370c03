<script setup lang="ts">
import type { MarkerChange } from '@snpfront/core';
import { computed } from 'vue';
import PageStepper from '../api/PageStepper.vue';
import { formatNumber } from '../text/numbers';
import { useLivePanel } from './live-panel';
import { useRowPages } from './use-row-pages';
import { verbOf } from './words';

const { changes } = defineProps<{ changes: readonly MarkerChange[] }>();
const { markersAt, selectedRow } = useLivePanel();
const ordered = computed(() => changes.toSorted((first, second) => first.row - second.row));
const { pages, connection } = useRowPages(12, () => changes.length);
const shown = computed(() => ordered.value.slice(pages.offset, pages.offset + pages.size));
const markers = markersAt(() => shown.value.map(({ row }) => row));
const tally = computed(() => {
  const counts = new Map<string, number>();
  for (const verb of changes.map(verbOf).sort()) counts.set(verb, (counts.get(verb) ?? 0) + 1);
  return [...counts]
    .map(([verb, count]) => `${formatNumber(count)} ${verb.toLowerCase()}`)
    .join(', ');
});
</script>

<template>
  <p v-if="changes.length === 0" class="muted">No marker differs.</p>
  <div v-else>
    <div class="row tally">
      <p>{{ tally }}</p>
      <PageStepper :pages="pages" :connection="connection" />
    </div>
    <ul class="small">
      <li v-for="change in shown" :key="change.row">
        <span class="verb muted">{{ verbOf(change) }}</span>
        <a href="#" @click.prevent="selectedRow = change.row">{{
          markers.get(change.row)?.name ?? '…'
        }}</a>
      </li>
    </ul>
  </div>
</template>

<style scoped>
.tally {
  justify-content: space-between;
}

ul {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(14rem, 1fr));
  gap: var(--space-1) var(--space-4);
  margin-top: var(--space-2);
  padding: 0;
}

li {
  display: flex;
  overflow-wrap: anywhere;
}

.verb {
  flex: 0 0 4.75rem;
}
</style>
