<script setup lang="ts">
import type { JobStatus } from '@snpfront/api-client';
import { ref, watch } from 'vue';

export interface RunFilter {
  nameContains?: string;
  tags?: string[];
  statuses?: JobStatus[];
  isArchived?: boolean;
}

const GROUPS: Record<string, RunFilter> = {
  'All runs': {},
  'Under way': { statuses: ['QUEUED', 'RUNNING'] },
  Succeeded: { statuses: ['SUCCEEDED'] },
  'Failed or cancelled': { statuses: ['FAILED', 'CANCELLED'] },
  Archived: { isArchived: true },
};

const emit = defineEmits<{ filter: [filter: RunFilter] }>();
const group = ref('All runs');
const text = ref('');

watch([group, text], () => {
  const typed = text.value.trim();
  const search = /^#./.test(typed) ? { tags: [typed.slice(1)] } : { nameContains: typed };
  emit('filter', { ...GROUPS[group.value], ...(typed && search) });
});
</script>

<template>
  <input
    v-model="text"
    type="search"
    class="input small"
    aria-label="Find runs"
    placeholder="Name or #tag"
  />
  <select v-model="group" class="input small" aria-label="Runs to list">
    <option v-for="(_filter, name) in GROUPS" :key="name">{{ name }}</option>
  </select>
</template>

<style scoped>
.input {
  width: 10rem;
  min-height: 1.875rem;
  padding-block: 0;
}
</style>
