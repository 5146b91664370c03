<script setup lang="ts">
import { LibrariesQuery } from '@snpfront/api-client';
import { computed, watch } from 'vue';
import { useRouter } from 'vue-router';
import SharedLibraries from '../accounts/SharedLibraries.vue';
import { useTeam } from '../accounts/team';
import PageStepper from '../api/PageStepper.vue';
import QueryFallback from '../api/QueryFallback.vue';
import { usePageQuery } from '../api/use-page-query';
import { usePages } from '../api/use-pages';
import EmptyState from '../ui/EmptyState.vue';
import PageCard from '../ui/PageCard.vue';
import PageHeader from '../ui/PageHeader.vue';
import DropZone from './DropZone.vue';
import ExampleOffer from './ExampleOffer.vue';
import { fileSets } from './file-sets';
import ImportProgress from './ImportProgress.vue';
import { importFiles, importTasks, resumeImport } from './imports';
import LibraryTable from './LibraryTable.vue';

const router = useRouter();
const { teamId, canEdit } = useTeam();
const pages = usePages(25, () => teamId.value);
const query = usePageQuery(LibrariesQuery, () => ({ teamId: teamId.value, ...pages.variables }));
const libraries = computed(() => query.data?.team?.libraries);
const untriedExample = computed(() =>
  libraries.value?.nodes.find(({ isExample, runs }) => isExample && runs.totalCount === 0),
);
let hasUploadedHere = false;

function upload(files: File[]): void {
  hasUploadedHere = true;
  for (const task of importTasks) if (task.error) importTasks.delete(task);
  for (const set of fileSets(files)) void importFiles(teamId.value, set);
}

watch(
  () => query.data?.team?.imports.nodes,
  (underWay) => underWay?.forEach(resumeImport),
);
watch(
  () => [...importTasks].filter(({ libraryId }) => libraryId),
  (finished) => {
    if (finished.length === 0) return;
    finished.forEach((task) => importTasks.delete(task));
    // Its summary is the next thing to read, unless other files are still under way or have failed.
    if (hasUploadedHere && importTasks.size === 0)
      void router.push(`/libraries/${finished[0].libraryId}`);
    else query.refresh();
  },
  { immediate: true },
);
</script>

<template>
  <div class="stack">
    <PageHeader title="Libraries"
      >A library holds the candidate markers that a panel is chosen from.</PageHeader
    >
    <ExampleOffer v-if="canEdit && untriedExample" :library="untriedExample" />
    <DropZone v-if="canEdit" @files="upload" />
    <ImportProgress v-for="task in importTasks" :key="task.key" :task="task" />
    <PageCard title="Your team's libraries" flush>
      <template #actions
        ><PageStepper v-if="libraries" :pages="pages" :connection="libraries"
      /></template>
      <QueryFallback v-if="!libraries" :query="query" noun="team" />
      <LibraryTable v-else-if="libraries.totalCount > 0" :libraries="libraries.nodes" />
      <EmptyState v-else icon="upload" title="No libraries yet"
        >They appear here once a file is imported.</EmptyState
      >
    </PageCard>
    <SharedLibraries />
  </div>
</template>
