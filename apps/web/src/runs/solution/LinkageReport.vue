<script setup lang="ts">
import { LinkageQuery } from '@snpfront/api-client';
import { computed, ref } from 'vue';
import PageStepper from '../../api/PageStepper.vue';
import QueryFallback from '../../api/QueryFallback.vue';
import { usePageQuery } from '../../api/use-page-query';
import { usePages } from '../../api/use-pages';
import { formatNumber } from '../../text/numbers';
import AppIcon from '../../ui/AppIcon.vue';
import DataTable from '../../ui/DataTable.vue';
import PageCard from '../../ui/PageCard.vue';
import SegmentedChoice from '../../ui/SegmentedChoice.vue';
import LinkageCoverage from './LinkageCoverage.vue';
import LinkedNames from './LinkedNames.vue';

const PAGE = 8;
const LISTS = [
  { value: 'markers', label: 'Tags and stand-ins' },
  { value: 'uncovered', label: 'Uncovered targets' },
] as const;

const { solutionId } = defineProps<{ solutionId: string; isStale: boolean }>();
const list = ref<(typeof LISTS)[number]['value']>('markers');
const pages = {
  markers: usePages(PAGE, () => solutionId),
  uncovered: usePages(PAGE, () => solutionId),
};
const query = usePageQuery(LinkageQuery, () => ({
  id: solutionId,
  first: PAGE,
  markersAfter: pages.markers.variables.after,
  uncoveredAfter: pages.uncovered.variables.after,
}));
const linkage = computed(() => query.data?.solution?.linkage);
</script>

<template>
  <PageCard title="Linkage" flush>
    <div v-if="linkage && !query.error" :aria-busy="isStale || query.isFetching">
      <LinkageCoverage :linkage="linkage" />
      <div class="row tools">
        <SegmentedChoice v-model="list" class="small" label="List" :options="LISTS" />
        <a
          class="button compact"
          :href="list === 'markers' ? linkage.tagsUrl : linkage.uncoveredUrl"
          download
          ><AppIcon name="download" />All as CSV</a
        >
        <PageStepper :pages="pages[list]" :connection="linkage[list]" />
      </div>
      <DataTable v-if="list === 'markers'" label="Tags and stand-ins">
        <template #head>
          <th>Marker</th>
          <th class="number">Tags</th>
          <th>Strongest (r²)</th>
          <th>Stand-ins, best first (r²)</th>
        </template>
        <tr v-for="({ marker, tagCount, tags, standIns }, i) in linkage.markers.nodes" :key="i">
          <td class="name">{{ marker.name }}</td>
          <td class="number">{{ formatNumber(tagCount) }}</td>
          <td><LinkedNames :linked="tags" /></td>
          <td><LinkedNames :linked="standIns" /></td>
        </tr>
      </DataTable>
      <DataTable v-else-if="linkage.uncovered.totalCount" label="Uncovered targets">
        <template #head>
          <th>Target</th>
          <th>Contig</th>
          <th class="number">Position</th>
          <th>Closest chosen marker (r²)</th>
        </template>
        <tr v-for="({ marker, best }, i) in linkage.uncovered.nodes" :key="i">
          <td class="name">{{ marker.name }}</td>
          <td>{{ marker.contig }}</td>
          <td class="number">{{ formatNumber(marker.position) }}</td>
          <td><LinkedNames :linked="best ? [best] : []" /></td>
        </tr>
      </DataTable>
      <p v-else class="muted tools">Every target is tagged.</p>
    </div>
    <QueryFallback v-else :query="query" noun="solution" />
  </PageCard>
</template>

<style scoped>
[aria-busy='true'] {
  opacity: 0.5;
  transition: opacity 0.1s 0.2s;
}

.tools {
  padding: var(--space-3) var(--space-5);
}

a {
  margin-right: auto;
}

td {
  vertical-align: top;
}

td.name {
  white-space: nowrap;
}
</style>
