<script setup lang="ts">
import type { FilterFields } from '@snpfront/api-client';
import { formatNumber } from '../../text/numbers';

defineProps<{ filters: FilterFields[] }>();
</script>

<template>
  <table v-if="filters.length" class="small" aria-label="What each filter leaves">
    <thead>
      <tr class="muted">
        <th>Markers that are</th>
        <th>Out</th>
        <th>Left</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ reason, dropped, remaining } in filters" :key="reason">
        <td>{{ reason }}</td>
        <td class="muted">{{ formatNumber(dropped) }}</td>
        <td>{{ formatNumber(remaining) }}</td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
table {
  width: 100%;
  border-spacing: 0;
}

th,
td {
  padding: var(--space-1) 0 var(--space-1) var(--space-3);
  font-weight: inherit;
  text-align: right;
  vertical-align: top;
}

td {
  border-top: 1px solid var(--line);
}

tr > :first-child {
  padding-left: 0;
  text-align: left;
}
</style>
