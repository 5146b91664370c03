<script setup lang="ts">
/** `flush` lets a table reach the card's edges. */
defineProps<{ title: string; flush?: boolean }>();
</script>

<template>
  <section class="card" :aria-label="title">
    <header class="row">
      <h2>{{ title }}</h2>
      <slot name="actions" />
    </header>
    <div :class="flush ? undefined : 'body stack'">
      <slot />
    </div>
  </section>
</template>

<style scoped>
.card {
  min-width: 0;
  overflow: clip;
  border: 1px solid var(--line);
  border-radius: var(--radius-large);
  background: var(--surface);
}

header {
  min-height: 3.375rem;
  padding: var(--space-3) var(--space-5);
}

h2 {
  margin-right: auto;
}

.body {
  padding: 0 var(--space-5) var(--space-5);
}
</style>
