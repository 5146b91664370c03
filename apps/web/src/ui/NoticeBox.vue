<script setup lang="ts">
import AppIcon from './AppIcon.vue';

const { tone = 'info', title = '' } = defineProps<{
  tone?: 'info' | 'warning' | 'danger';
  title?: string;
}>();
</script>

<template>
  <div class="notice" :class="tone" :role="tone === 'danger' ? 'alert' : 'status'">
    <AppIcon class="icon" :name="tone === 'info' ? 'info' : 'alert'" />
    <div class="words">
      <h2 v-if="title">{{ title }}</h2>
      <slot />
    </div>
    <slot name="actions" />
  </div>
</template>

<style scoped>
.notice {
  --tone: var(--accent);
  display: flex;
  align-items: start;
  gap: var(--space-3);
  padding: var(--space-3) var(--space-4);
  border-radius: var(--radius);
  background: var(--accent-wash);
}

.warning {
  --tone: var(--warning);
  background: var(--warning-wash);
}

.danger {
  --tone: var(--danger);
  background: var(--danger-wash);
}

h2 {
  font-size: inherit;
}

.icon {
  margin-top: 0.15rem;
  color: var(--tone);
}

.words {
  flex: 1;
  min-width: 0;
  overflow-wrap: anywhere;
  white-space: pre-line;
}
</style>
