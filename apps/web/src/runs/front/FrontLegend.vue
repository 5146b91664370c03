<script setup lang="ts">
import { MARK_LABELS, type Mark } from './marks';
import MarkSymbol from './MarkSymbol.vue';

defineProps<{ marks: Mark[]; hasCeiling: boolean }>();
</script>

<template>
  <ul class="row small muted" aria-label="Legend">
    <li><span class="front" />Front</li>
    <li v-if="hasCeiling"><span class="ceiling" />Ceiling</li>
    <li v-for="{ kind } in marks" :key="kind">
      <MarkSymbol :kind="kind" :size="17" />{{ MARK_LABELS[kind] }}
    </li>
  </ul>
</template>

<style scoped>
ul {
  justify-content: center;
  column-gap: var(--space-5);
  padding: 0;
}

li {
  display: flex;
  align-items: center;
  gap: 0.375rem;
}

span {
  width: 1.125rem;
}

.front {
  border-top: 2px solid var(--chart-front);
}

.ceiling {
  height: 0.625rem;
  border-top: 2px dashed var(--chart-ceiling);
  background: var(--chart-band);
}
</style>
