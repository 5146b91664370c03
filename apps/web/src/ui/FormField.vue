<script setup lang="ts">
import { computed, useId } from 'vue';

const { help = '', error = '' } = defineProps<{ label: string; help?: string; error?: string }>();
const id = useId();

/** Attributes that tie the control to its label, help and error. */
const control = computed(() => ({
  id,
  'aria-describedby': `${id}-words`,
  'aria-invalid': error !== '',
}));
</script>

<template>
  <div class="field">
    <label :for="id">{{ label }}</label>
    <slot :control="control" />
    <div :id="`${id}-words`" class="small">
      <p v-if="error" class="error" role="alert">{{ error }}</p>
      <p v-if="help" class="muted">{{ help }}</p>
    </div>
  </div>
</template>

<style scoped>
.field {
  display: grid;
  align-content: start;
  gap: var(--space-1);
}

label,
.error {
  font-weight: 500;
}

.error {
  color: var(--danger);
  overflow-wrap: anywhere;
}
</style>
