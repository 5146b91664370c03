<script setup lang="ts">
import { computed } from 'vue';
import type { NamedField } from './draft';

const { field } = defineProps<{ field: NamedField }>();
const text = defineModel<string>({ required: true });
const others = computed(() => field.choices?.filter((choice) => choice !== field.default));
</script>

<template>
  <select v-model="text" class="input">
    <option value="">{{ field.default ? `${field.default} (default)` : 'Default' }}</option>
    <option v-for="choice in others" :key="choice">{{ choice }}</option>
  </select>
</template>
