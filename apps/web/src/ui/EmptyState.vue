<script setup lang="ts">
import AppIcon from './AppIcon.vue';
import type { IconName } from './icons';

defineProps<{ icon: IconName; title: string }>();
</script>

<template>
  <div class="empty">
    <span class="disc"><AppIcon :name="icon" :size="22" /></span>
    <h3>{{ title }}</h3>
    <p class="muted"><slot /></p>
    <div v-if="$slots.actions" class="row actions"><slot name="actions" /></div>
  </div>
</template>

<style scoped>
.empty {
  display: grid;
  place-content: center;
  justify-items: center;
  gap: var(--space-1);
  padding: var(--space-6);
  text-align: center;
}

.disc {
  display: grid;
  place-items: center;
  width: 3rem;
  height: 3rem;
  margin-bottom: var(--space-2);
  border-radius: 50%;
  background: var(--surface-sunken);
  color: var(--text-muted);
}

p {
  max-width: 28rem;
  overflow-wrap: anywhere;
}

.actions {
  margin-top: var(--space-3);
}
</style>
