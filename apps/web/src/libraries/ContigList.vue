<script setup lang="ts">
import { ContigsQuery } from '@snpfront/api-client';
import { formatDistance } from '@snpfront/core';
import { computed } from 'vue';
import PageStepper from '../api/PageStepper.vue';
import QueryFallback from '../api/QueryFallback.vue';
import { usePageQuery } from '../api/use-page-query';
import { usePages } from '../api/use-pages';
import { formatNumber } from '../text/numbers';
import DataTable from '../ui/DataTable.vue';
import PageCard from '../ui/PageCard.vue';

const { libraryId } = defineProps<{ libraryId: string }>();
const pages = usePages(10, () => libraryId);
const query = usePageQuery(ContigsQuery, () => ({ libraryId, ...pages.variables }));
const contigs = computed(() => query.data?.library?.latestVersion.contigs);
</script>

<template>
  <PageCard title="Contigs" flush>
    <template #actions
      ><PageStepper v-if="contigs" :pages="pages" :connection="contigs"
    /></template>
    <DataTable v-if="contigs && !query.error" label="Contig list">
      <template #head>
        <th>Contig</th>
        <th class="number">Markers</th>
        <th class="number">First position</th>
        <th class="number">Last position</th>
        <th class="number">Mean gap</th>
      </template>
      <tr v-for="{ name, markerCount, firstPosition, lastPosition } in contigs.nodes" :key="name">
        <td class="name">{{ name }}</td>
        <td class="number">{{ formatNumber(markerCount) }}</td>
        <td class="number">{{ formatNumber(firstPosition) }}</td>
        <td class="number">{{ formatNumber(lastPosition) }}</td>
        <td class="number">
          {{
            markerCount > 1
              ? formatDistance(Math.round((lastPosition - firstPosition) / (markerCount - 1)))
              : '–'
          }}
        </td>
      </tr>
    </DataTable>
    <QueryFallback v-else :query="query" noun="library" />
  </PageCard>
</template>
