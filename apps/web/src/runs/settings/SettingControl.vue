<script setup lang="ts">
import type { FieldKind } from '@snpfront/core';
import type { Component } from 'vue';
import FormField from '../../ui/FormField.vue';
import BooleanInput from './BooleanInput.vue';
import ChoiceInput from './ChoiceInput.vue';
import type { NamedField } from './draft';
import LinesInput from './LinesInput.vue';
import ScalarInput from './ScalarInput.vue';

const INPUTS: Record<FieldKind, { component: Component; props?: Record<string, string> }> = {
  integer: { component: ScalarInput, props: { inputmode: 'numeric' } },
  number: { component: ScalarInput, props: { inputmode: 'decimal' } },
  distance: { component: ScalarInput },
  boolean: { component: BooleanInput },
  choice: { component: ChoiceInput },
  names: { component: LinesInput, props: { example: 'One a line' } },
  regions: { component: LinesInput, props: { example: 'contig:from-to\nOne a line, or BED' } },
  markerList: { component: LinesInput, props: { example: 'One a line, or BED' } },
  weights: { component: LinesInput, props: { example: 'contig start end weight' } },
  sampleSheet: { component: LinesInput, props: { example: 'sample population' } },
  blocks: { component: LinesInput, props: { example: 'BED, or a PLINK .blocks file' } },
  lengths: { component: LinesInput, props: { example: 'contig length' } },
};

defineProps<{ field: NamedField; error?: string }>();
const text = defineModel<string>({ default: '' });
</script>

<template>
  <FormField v-slot="{ control }" :label="field.label" :help="field.help" :error="error">
    <component
      :is="INPUTS[field.kind].component"
      v-model="text"
      :field="field"
      v-bind="{ ...INPUTS[field.kind].props, ...control }"
    />
  </FormField>
</template>
