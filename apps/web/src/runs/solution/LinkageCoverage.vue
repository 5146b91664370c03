<script setup lang="ts">
import type { LinkageFields } from '@snpfront/api-client';
import { formatCount, formatNumber, formatPercent } from '../../text/numbers';
import DataTable from '../../ui/DataTable.vue';

defineProps<{ linkage: LinkageFields }>();
</script>

<template>
  <p>
    It tags
    <strong>{{ formatNumber(linkage.targetCount - linkage.uncovered.totalCount) }}</strong> of
    {{ formatCount(linkage.targetCount, 'target') }} at the tag threshold.
    <template v-if="linkage.heldOutCoverage !== null">
      Coverage is {{ formatPercent(linkage.coverage) }} in the samples that it was designed on, and
      <strong>{{ formatPercent(linkage.heldOutCoverage) }}</strong> in
      {{ formatCount(linkage.heldOutSampleCount, 'held-out sample') }}.
    </template>
    <span v-else class="muted"
      >To see how it does on new samples, run again with a held-out share.</span
    >
  </p>
  <DataTable v-if="linkage.populations.length" label="Coverage by population">
    <template #head>
      <th>Population</th>
      <th class="number">Samples</th>
      <th class="number">Weight</th>
      <th class="number">Coverage</th>
      <th v-if="linkage.heldOutSampleCount" class="number">Held out</th>
    </template>
    <tr
      v-for="{ name, sampleCount, weight, coverage, heldOutCoverage } in linkage.populations"
      :key="name"
    >
      <td class="name">{{ name }}</td>
      <td class="number">{{ formatNumber(sampleCount) }}</td>
      <td class="number">{{ weight.toFixed(2) }}</td>
      <td class="number">{{ formatPercent(coverage) }}</td>
      <td v-if="linkage.heldOutSampleCount" class="number">
        {{ heldOutCoverage === null ? '–' : formatPercent(heldOutCoverage) }}
      </td>
    </tr>
  </DataTable>
</template>

<style scoped>
p {
  padding: 0 var(--space-5) var(--space-2);
}
</style>
