<script setup lang="ts">
import type { NamedField } from './draft';

defineProps<{ field: NamedField; example?: string }>();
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
