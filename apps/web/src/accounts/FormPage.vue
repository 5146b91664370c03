<script setup lang="ts">
import { watchEffect } from 'vue';
import NoticeBox from '../ui/NoticeBox.vue';

/** A page that is one short form. */
const { title } = defineProps<{
  title: string;
  intro: string;
  submitLabel: string;
  action: { isBusy: boolean; error: string; run(): Promise<void> };
}>();
watchEffect(() => (document.title = `${title} · snpfront`));
</script>

<template>
  <form class="stack" @submit.prevent="action.run()">
    <h1>{{ title }}</h1>
    <p class="muted">{{ intro }}</p>
    <slot />
    <NoticeBox v-if="action.error" tone="danger">{{ action.error }}</NoticeBox>
    <button class="button primary" :disabled="action.isBusy">{{ submitLabel }}</button>
    <slot name="after" />
  </form>
</template>

<style scoped>
form {
  max-width: 25rem;
  margin: 8vh auto 0;
  padding: var(--space-6);
  border: 1px solid var(--line);
  border-radius: var(--radius-large);
  background: var(--surface);
  overflow-wrap: anywhere;
}

h1 + p {
  margin-top: calc(-1 * var(--space-2));
}
</style>
