<script setup lang="ts">
import type { RunDetails } from '@snpfront/api-client';
import { computed } from 'vue';
import { useTeam } from '../accounts/team';
import { formatCount } from '../text/numbers';
import { formatDuration, formatMoment } from '../text/times';
import PageHeader from '../ui/PageHeader.vue';
import RunStatus from './RunStatus.vue';

const { run } = defineProps<{ run: RunDetails }>();
const { canEdit } = useTeam();
const libraryPath = computed(() => `/libraries/${run.library.id}`);
const byline = computed(() =>
  [
    `${run.settings.solver} on ${formatCount(run.candidateCount, 'candidate')}`,
    `started ${formatMoment(run.createdAt)}${run.startedBy ? ` by ${run.startedBy.name}` : ''}`,
    ...(run.startedAt && run.finishedAt
      ? [`ran for ${formatDuration(run.startedAt, run.finishedAt)}`]
      : []),
  ].join(' · '),
);
</script>

<template>
  <PageHeader
    :title="run.name"
    :trail="[
      { label: 'Libraries', to: '/' },
      { label: run.library.name, to: libraryPath },
    ]"
  >
    <template #badge><RunStatus role="status" :status="run.status" /></template>
    {{ byline }}
    <template #actions>
      <RouterLink
        v-if="canEdit"
        class="button"
        :to="{ path: `${libraryPath}/new-run`, query: { like: run.id } }"
      >
        Change and run again
      </RouterLink>
    </template>
  </PageHeader>
</template>
