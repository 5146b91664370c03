<script setup lang="ts">
import { watchEffect } from 'vue';
import type { RouteLocationRaw } from 'vue-router';
import AppIcon from './AppIcon.vue';

const { title, trail = [] } = defineProps<{
  title: string;
  trail?: { label: string; to: RouteLocationRaw }[];
}>();

watchEffect(() => (document.title = `${title} · snpfront`));
</script>

<template>
  <header class="page-header">
    <div class="heading">
      <nav v-if="trail.length" class="row small muted" aria-label="Breadcrumb">
        <template v-for="(step, i) in trail" :key="i">
          <AppIcon v-if="i > 0" name="right" :size="10" />
          <RouterLink :to="step.to">{{ step.label }}</RouterLink>
        </template>
      </nav>
      <div class="row">
        <h1>{{ title }}</h1>
        <slot name="badge" />
      </div>
      <p v-if="$slots.default" class="muted"><slot /></p>
    </div>
    <div class="row"><slot name="actions" /></div>
  </header>
</template>

<style scoped>
.page-header {
  display: flex;
  flex-wrap: wrap;
  align-items: end;
  justify-content: space-between;
  gap: var(--space-4);
  margin-bottom: var(--space-1);
}

.heading {
  display: grid;
  gap: var(--space-1);
  overflow-wrap: anywhere;
}

h1 {
  margin-right: var(--space-1);
}
</style>
