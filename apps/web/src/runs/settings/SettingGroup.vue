<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import FoldSection from '../../ui/FoldSection.vue';
import StatusBadge from '../../ui/StatusBadge.vue';
import type { Draft, DraftErrors, NamedField } from './draft';
import SettingControl from './SettingControl.vue';

const props = defineProps<{
  title: string;
  fields: NamedField[];
  draft: Draft;
  errors: DraftErrors;
}>();
defineEmits<{ change: [change: Draft] }>();

const open = ref(false);
const setCount = computed(() => props.fields.filter(({ name }) => props.draft[name]).length);

// An error must not hide in a folded group.
watch(
  () => props.errors,
  (errors) => (open.value ||= props.fields.some(({ name }) => errors[name])),
);
</script>

<template>
  <FoldSection v-model:open="open" :title="title">
    <template #summary>
      <StatusBadge v-if="setCount" tone="accent">{{ setCount }} set</StatusBadge>
      <span v-if="!open" class="contents small muted" aria-hidden="true">
        {{ fields.map(({ label }) => label).join(' · ') }}
      </span>
    </template>
    <div class="fields">
      <SettingControl
        v-for="field in fields"
        :key="field.name"
        :field="field"
        :error="errors[field.name]"
        :model-value="draft[field.name] ?? ''"
        @update:model-value="$emit('change', { [field.name]: $event })"
      />
    </div>
  </FoldSection>
</template>

<style scoped>
.contents {
  margin-left: auto;
  padding-left: var(--space-4);
  overflow: hidden;
  text-overflow: ellipsis;
}

.fields {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(17rem, 1fr));
  gap: var(--space-5);
}
</style>
