<script setup lang="ts">
import { computed } from 'vue';
import { merged, ROLE_LABELS, type Choices } from './choices';
import ChoiceSelect from './ChoiceSelect.vue';
import ChoiceText from './ChoiceText.vue';
import type { ImportKind } from './imports';
import QualityScale from './QualityScale.vue';

const KEYS = [
  { value: undefined, label: 'Id, else position' },
  { value: 'id', label: 'Id' },
  { value: 'position', label: 'Position' },
] as const;

defineProps<{ kind: ImportKind }>();
const choices = defineModel<Choices>({ required: true });
const change = (changed: Choices) => (choices.value = merged(choices.value, changed));
const otherRoles = computed(() => [
  { value: '', label: 'Choose…' },
  ...Object.entries(ROLE_LABELS)
    .filter(([role]) => choices.value.columns?.[role] === undefined)
    .map(([value, label]) => ({ value, label })),
]);
</script>

<template>
  <div v-if="kind === 'TABLE'" class="choice-grid">
    <ChoiceSelect
      label="Match by"
      :options="KEYS"
      :model-value="choices.matchBy"
      @update:model-value="change({ matchBy: $event })"
    />
    <QualityScale
      :model-value="choices.qualityScale"
      @update:model-value="change({ qualityScale: $event })"
    />
    <ChoiceText
      label="Sheet"
      :model-value="choices.sheet"
      @update:model-value="change({ sheet: $event })"
    />
    <ChoiceSelect
      label="Choose the column for"
      :options="otherRoles"
      model-value=""
      @update:model-value="change({ columns: { [$event]: '' } })"
    />
    <ChoiceText
      v-for="(column, role) in choices.columns"
      :key="role"
      :label="`${ROLE_LABELS[role]} column`"
      placeholder="Heading or number"
      :model-value="column"
      @update:model-value="change({ columns: { [role]: $event ?? '' } })"
    />
  </div>
  <div v-else-if="kind === 'GENETIC_MAP'" class="choice-grid">
    <ChoiceText
      label="The file's contig"
      placeholder="If it names none"
      :model-value="choices.contig"
      @update:model-value="change({ contig: $event })"
    />
  </div>
</template>
