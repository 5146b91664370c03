<script setup lang="ts">
import { ActivityQuery } from '@snpfront/api-client';
import { computed } from 'vue';
import PageStepper from '../api/PageStepper.vue';
import QueryFallback from '../api/QueryFallback.vue';
import { usePageQuery } from '../api/use-page-query';
import { usePages } from '../api/use-pages';
import { formatMoment } from '../text/times';
import DataTable from '../ui/DataTable.vue';
import PageCard from '../ui/PageCard.vue';

const { teamId } = defineProps<{ teamId: string }>();
const pages = usePages(15, () => teamId);
const query = usePageQuery(ActivityQuery, () => ({ teamId, ...pages.variables }));
const activity = computed(() => query.data?.team?.activity);
</script>

<template>
  <PageCard title="Activity" flush>
    <template #actions
      ><PageStepper v-if="activity" :pages="pages" :connection="activity"
    /></template>
    <DataTable v-if="activity" label="Activity list">
      <template #head>
        <th>What</th>
        <th class="number">When</th>
      </template>
      <tr v-for="entry in activity.nodes" :key="entry.id">
        <td class="what">
          <strong>{{ entry.user?.name ?? 'The administrator' }}</strong> {{ entry.summary }}
          <span v-if="entry.tokenName" class="muted">(token “{{ entry.tokenName }}”)</span>
        </td>
        <td class="number muted">{{ formatMoment(entry.createdAt) }}</td>
      </tr>
    </DataTable>
    <QueryFallback v-else :query="query" noun="team" />
  </PageCard>
</template>

<style scoped>
.what {
  overflow-wrap: anywhere;
}
</style>
