<script setup lang="ts">
defineProps<{ facts: { label: string; value: string }[] }>();
</script>

<template>
  <dl>
    <div v-for="fact in facts" :key="fact.label">
      <dt class="muted">{{ fact.label }}</dt>
      <dd>{{ fact.value }}</dd>
    </div>
  </dl>
</template>

<style scoped>
div {
  display: flex;
  justify-content: space-between;
  gap: var(--space-4);
  padding: 0.3125rem 0;
  border-top: 1px solid var(--line);
  break-inside: avoid;
}

dd {
  text-align: right;
  overflow-wrap: anywhere;
}
</style>
