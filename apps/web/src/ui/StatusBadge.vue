<script setup lang="ts">
import AppIcon from './AppIcon.vue';
import type { IconName } from './icons';

defineProps<{ tone?: 'accent' | 'good' | 'danger'; icon?: IconName }>();
</script>

<template>
  <span class="badge" :class="tone"><AppIcon v-if="icon" :name="icon" :size="12" /><slot /></span>
</template>

<style scoped>
.badge {
  display: inline-flex;
  align-items: center;
  gap: var(--space-1);
  padding: 0.0625rem var(--space-2);
  border-radius: 1rem;
  background: var(--surface-sunken);
  color: var(--text-muted);
  font-size: 0.75rem;
  font-weight: 500;
  white-space: nowrap;
}

.accent {
  background: var(--accent-wash);
  color: var(--accent);
}

.good {
  background: var(--good-wash);
  color: var(--good);
}

.danger {
  background: var(--danger-wash);
  color: var(--danger);
}
</style>
