<script setup lang="ts">
import FormField from '../ui/FormField.vue';

const { placeholder = '' } = defineProps<{ label: string; placeholder?: string | null }>();
const text = defineModel<string>();
</script>

<template>
  <FormField v-slot="{ control }" :label="label">
    <input
      v-model.lazy.trim="text"
      v-bind="control"
      class="input"
      autocomplete="off"
      :placeholder="placeholder ?? ''"
    />
  </FormField>
</template>
