<script setup lang="ts">
import { SwitchRoot, SwitchThumb } from 'reka-ui';
import { computed } from 'vue';
import type { NamedField } from './draft';

const { field } = defineProps<{ field: NamedField }>();
const text = defineModel<string>({ required: true });
const isOn = computed({
  get: () => (text.value || String(field.default)) === 'true',
  set: (on) => (text.value = on === field.default ? '' : String(on)),
});
</script>

<template>
  <SwitchRoot v-model="isOn" as-child>
    <button type="button" class="switch"><SwitchThumb class="thumb" /></button>
  </SwitchRoot>
</template>

<style scoped>
.switch {
  display: flex;
  width: 2.25rem;
  margin-block: var(--space-2);
  padding: 2px;
  border: 0;
  border-radius: 1rem;
  background: var(--line-strong);
  cursor: pointer;
}

.switch[data-state='checked'] {
  justify-content: end;
  background: var(--accent);
}

.thumb {
  width: 1rem;
  height: 1rem;
  border-radius: 50%;
  background: var(--surface);
}
</style>
