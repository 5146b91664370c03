<script setup lang="ts">
import { OpenImportsQuery } from '@snpfront/api-client';
import { computed, watch } from 'vue';
import { usePageQuery } from '../api/use-page-query';
import ImportFailure from './ImportFailure.vue';
import ImportPreview from './ImportPreview.vue';
import ImportProgress from './ImportProgress.vue';
import { importTasks, resumeImport, type ImportTask } from './imports';

/** Shows the files being added to `libraryId`, or without it those becoming libraries. */
const { teamId, libraryId = undefined } = defineProps<{ teamId: string; libraryId?: string }>();
const emit = defineEmits<{ done: [task: ImportTask, othersLeft: number] }>();

const query = usePageQuery(OpenImportsQuery, () => ({ teamId }));
const tasks = computed(() =>
  [...importTasks].filter((task) => task.teamId === teamId && task.libraryId === libraryId),
);
const faultOf = ({ error, state }: ImportTask) =>
  error ?? state?.error ?? (state?.status === 'CANCELLED' ? 'It was stopped.' : '');

watch(
  () => query.data?.team?.openImports,
  (open) => open?.forEach((state) => resumeImport(teamId, state)),
);
watch(
  () => tasks.value.filter(({ state }) => state?.status === 'SUCCEEDED' && !state.preview),
  (finished) => {
    for (const task of finished) {
      importTasks.delete(task);
      emit('done', task, tasks.value.length);
    }
  },
  { immediate: true },
);
</script>

<template>
  <template v-for="task in tasks" :key="task.key">
    <ImportPreview
      v-if="task.previewed?.preview"
      :task="task"
      :shown="task.previewed"
      :preview="task.previewed.preview"
    />
    <ImportFailure v-else-if="faultOf(task)" :task="task" :message="faultOf(task)" />
    <ImportProgress v-else :task="task" />
  </template>
</template>
