<script setup lang="ts">
import type { VersionRow } from '@snpfront/api-client';
import { formatCount } from '../text/numbers';
import { formatMoment } from '../text/times';
import DataTable from '../ui/DataTable.vue';
import PageCard from '../ui/PageCard.vue';

defineProps<{ versions: VersionRow[] }>();
</script>

<template>
  <PageCard title="Versions" flush>
    <DataTable label="Version list">
      <template #head>
        <th>Version</th>
        <th>From</th>
        <th class="number">Made</th>
      </template>
      <tr
        v-for="{ number, fileNames, markerCount, matchReport, createdAt } in versions"
        :key="number"
      >
        <td>{{ number }}</td>
        <td>
          <p class="name">{{ matchReport?.fileName ?? fileNames.join(', ') }}</p>
          <p class="small muted words">
            {{
              matchReport
                ? [matchReport.summary, ...matchReport.warnings].join(' ')
                : `${formatCount(markerCount, 'marker')}.`
            }}
          </p>
        </td>
        <td class="number muted">{{ formatMoment(createdAt) }}</td>
      </tr>
    </DataTable>
  </PageCard>
</template>

<style scoped>
td {
  vertical-align: top;
}

.words {
  overflow-wrap: anywhere;
}
</style>
