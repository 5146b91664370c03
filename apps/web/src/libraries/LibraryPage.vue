<script setup lang="ts">
import { LibraryQuery } from '@snpfront/api-client';
import { computed } from 'vue';
import LibrarySharing from '../accounts/LibrarySharing.vue';
import { useTeam } from '../accounts/team';
import QueryFallback from '../api/QueryFallback.vue';
import { usePageQuery } from '../api/use-page-query';
import RunList from '../runs/RunList.vue';
import { formatMoment } from '../text/times';
import NoticeBox from '../ui/NoticeBox.vue';
import PageHeader from '../ui/PageHeader.vue';

import ContigList from './ContigList.vue';
import LibrarySummary from './LibrarySummary.vue';

const { id } = defineProps<{ id: string }>();
const { canEdit } = useTeam();
const query = usePageQuery(LibraryQuery, () => ({ id }));
const library = computed(() => query.data?.library);
</script>

<template>
  <div v-if="library" class="stack">
    <PageHeader :title="library.name" :trail="[{ label: 'Libraries', to: '/' }]">
      {{ library.description || `Imported ${formatMoment(library.createdAt)}` }}
      <template #actions>
        <RouterLink v-if="canEdit" class="button primary" :to="`/libraries/${id}/new-run`"
          >New run</RouterLink
        >
      </template>
    </PageHeader>
    <NoticeBox v-if="library.latestVersion.warnings.length" tone="warning">
      <p v-for="warning in library.latestVersion.warnings" :key="warning">{{ warning }}</p>
    </NoticeBox>
    <div class="with-aside">
      <div class="stack">
        <RunList :library-id="id" />
        <ContigList :library-id="id" />
      </div>
      <div class="stack">
        <LibrarySummary :version="library.latestVersion" />
        <LibrarySharing :library-id="id" />
      </div>
    </div>
  </div>
  <QueryFallback v-else :query="query" noun="library" />
</template>
