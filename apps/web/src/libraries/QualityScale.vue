<script setup lang="ts">
import { computed } from 'vue';
import ChoiceSelect from './ChoiceSelect.vue';

const scale = defineModel<number>({ default: 1 });
const options = computed(() =>
  [...new Set([1, 5, 10, 100, 1000, scale.value])].map((value) => ({
    value,
    label: `0 to ${value}`,
  })),
);
</script>

<template>
  <ChoiceSelect v-model="scale" label="Quality scale" :options="options" />
</template>
