<script setup lang="ts">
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
</script>

<template>
  <template v-if="kind === 'TABLE'">
    <p class="small muted">
      Columns are recognised by name. To choose one, give its heading, its number, or “none”.
    </p>
    <div class="choice-grid">
      <ChoiceSelect
        label="Match by"
        :options="KEYS"
        :model-value="choices.matchBy"
        @update:model-value="change({ matchBy: $event })"
      />
      <ChoiceText
        v-for="(label, role) in ROLE_LABELS"
        :key="role"
        :label="label"
        :model-value="choices.columns?.[role]"
        @update:model-value="change({ columns: { [role]: $event ?? '' } })"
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
    </div>
  </template>
  <div v-else-if="kind === 'GENETIC_MAP'" class="choice-grid">
    <ChoiceText
      label="The file's contig"
      placeholder="If it names none"
      :model-value="choices.contig"
      @update:model-value="change({ contig: $event })"
    />
  </div>
</template>
