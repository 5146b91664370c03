<script setup lang="ts" generic="Value extends string | number | undefined">
import FormField from '../ui/FormField.vue';

defineProps<{ label: string; options: readonly { value: Value; label: string }[] }>();
const chosen = defineModel<Value>({ required: true });
</script>

<template>
  <FormField v-slot="{ control }" :label="label">
    <select v-model="chosen" v-bind="control" class="input">
      <option v-for="option in options" :key="String(option.value)" :value="option.value">
        {{ option.label }}
      </option>
    </select>
  </FormField>
</template>
