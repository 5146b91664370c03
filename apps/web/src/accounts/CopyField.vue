<script setup lang="ts">
import { ref, useTemplateRef, watch } from 'vue';
import FormField from '../ui/FormField.vue';

const { text } = defineProps<{ label: string; help: string; text: string }>();
const input = useTemplateRef('input');
const buttonLabel = ref('Copy');
watch(
  () => text,
  () => (buttonLabel.value = 'Copy'),
);

async function copy(): Promise<void> {
  input.value?.select();
  try {
    await navigator.clipboard.writeText(text);
    buttonLabel.value = 'Copied';
  } catch {
    // Browsers give no clipboard to a plain HTTP page beyond localhost.
    buttonLabel.value = 'Press Ctrl-C';
  }
}
</script>

<template>
  <FormField v-slot="{ control }" :label="label" :help="help">
    <div class="row">
      <input ref="input" v-bind="control" class="input" :value="text" readonly />
      <button type="button" class="button" aria-live="polite" @click="copy">
        {{ buttonLabel }}
      </button>
    </div>
  </FormField>
</template>

<style scoped>
input {
  flex: 1;
  min-width: 0;
  background: var(--surface-sunken);
  font-family: var(--font-mono);
  font-size: var(--text-small);
  text-overflow: ellipsis;
}
</style>
