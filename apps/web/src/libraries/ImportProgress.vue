<script setup lang="ts">
import AppIcon from '../ui/AppIcon.vue';
import NoticeBox from '../ui/NoticeBox.vue';
import ProgressBar from '../ui/ProgressBar.vue';
import { importTasks, type ImportTask } from './imports';

defineProps<{ task: ImportTask }>();
</script>

<template>
  <NoticeBox v-if="task.error" tone="danger" :title="`${task.name} was not imported`">
    {{ task.error }}
    <template #actions>
      <button class="button compact quiet" aria-label="Dismiss" @click="importTasks.delete(task)">
        <AppIcon name="close" />
      </button>
    </template>
  </NoticeBox>
  <div v-else class="task stack">
    <div class="row">
      <strong>{{ task.name }}</strong>
      <span class="muted step">{{ task.step }}</span>
      <button v-if="task.cancel" class="button compact" @click="task.cancel()">Cancel</button>
    </div>
    <ProgressBar :label="`Import of ${task.name}`" :share="task.share" />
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
