<script setup lang="ts">
import { computed } from 'vue';
import type { NamedField } from './draft';

const { field } = defineProps<{ field: NamedField }>();
const example = computed(() => {
  if (field.kind !== 'distance') return undefined;
  return field.alongMap ? 'In bp, kb, Mb or cM' : 'In bp, kb or Mb';
});
const text = defineModel<string>({ required: true });
</script>

<template>
  <input
    v-model="text"
    class="input"
    autocomplete="off"
    :placeholder="field.default?.toString() ?? example"
  />
</template>
