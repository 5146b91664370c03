<script setup lang="ts">
import type { PreviewFields } from '@snpfront/api-client';
import { computed } from 'vue';
import DataTable from '../ui/DataTable.vue';
import { ROLE_LABELS } from './choices';

const SHOWN = { rows: 5, columns: 30 };

const { preview } = defineProps<{ preview: PreviewFields }>();
const rows = computed(() => preview.sampleRows.slice(0, SHOWN.rows).map(({ cells }) => cells));
const columns = computed(() => {
  const widest = Math.max(preview.headings.length, ...rows.value.map((cells) => cells.length));
  return Array.from({ length: Math.min(widest, SHOWN.columns) }, (_, i) => ({
    heading: preview.headings[i] ?? `Column ${i + 1}`,
    role: ROLE_LABELS[preview.mapping.find(({ column }) => column === i + 1)?.role ?? ''],
  }));
});
</script>

<template>
  <DataTable label="First rows" class="sample small">
    <template #head>
      <th v-for="({ heading, role }, i) in columns" :key="i">
        <strong v-if="role">{{ role }}</strong>{{ heading }}
      </th>
    </template>
    <tr v-for="(cells, row) in rows" :key="row">
      <td
        v-for="({ role }, i) in columns"
        :key="i"
        :class="{ muted: !role && preview.mapping.length }"
      >
        {{ cells[i] }}
      </td>
    </tr>
  </DataTable>
</template>

<style scoped>
.sample {
  border: 1px solid var(--line);
  border-radius: var(--radius);
}

th {
  vertical-align: bottom;
}

strong {
  display: block;
  color: var(--accent);
}

td {
  max-width: 14rem;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
</style>
