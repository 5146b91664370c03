<script setup lang="ts">
import { computed } from 'vue';
import ProgressBar from '../ui/ProgressBar.vue';
import { dismissTask, type ImportTask } from './imports';

const { task } = defineProps<{ task: ImportTask }>();
const progress = computed(
  () =>
    task.upload ?? {
      step: task.state?.status === 'RUNNING' ? 'Reading' : 'Waiting for a worker',
      share: task.state?.progress || null,
    },
);
</script>

<template>
  <div class="task stack">
    <div class="row">
      <strong>{{ task.name }}</strong>
      <span class="muted step">{{ progress.step }}</span>
      <button v-if="task.upload || task.state" class="button compact" @click="dismissTask(task)">
        Cancel
      </button>
    </div>
    <ProgressBar :label="`Import of ${task.name}`" :share="progress.share" />
  </div>
</template>

<style scoped>
.task {
  gap: var(--space-2);
  padding: var(--space-4) var(--space-5);
  border: 1px solid var(--line);
  border-radius: var(--radius-large);
  background: var(--surface);
  overflow-wrap: anywhere;
}

.step {
  margin-left: auto;
}
</style>
