<script setup lang="ts" generic="Value extends string">
import { RadioGroupItem, RadioGroupRoot } from 'reka-ui';

defineProps<{ label: string; options: readonly { value: Value; label: string }[] }>();
const chosen = defineModel<Value>({ required: true });
</script>

<template>
  <RadioGroupRoot v-model="chosen" class="segments" :aria-label="label">
    <RadioGroupItem v-for="option in options" :key="option.value" :value="option.value" as-child>
      <button type="button" class="segment">{{ option.label }}</button>
    </RadioGroupItem>
  </RadioGroupRoot>
</template>

<style scoped>
.segments {
  display: inline-flex;
  flex-wrap: wrap;
  justify-self: start;
  padding: 2px;
  border-radius: calc(var(--radius) + 2px);
  background: var(--surface-sunken);
}

.segment {
  padding: 0.1875rem var(--space-3);
  border: 1px solid transparent;
  border-radius: var(--radius);
  background: none;
  color: var(--text-muted);
  font-weight: 500;
  cursor: pointer;
}

.segment[data-state='checked'] {
  border-color: var(--line-strong);
  background: var(--surface);
  color: var(--text);
}
</style>
