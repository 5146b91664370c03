<script setup lang="ts">
import type { PreviewFields } from '@snpfront/api-client';
import { computed, ref } from 'vue';
import { ROLE_LABELS } from './choices';
import ChoiceSelect from './ChoiceSelect.vue';

const USUAL = ['id', 'contig', 'position', 'alleles', 'maf', 'quality'];
const NEEDED = ['contig', 'position'];

const { preview, chosen } = defineProps<{
  preview: PreviewFields;
  chosen: Record<string, string>;
}>();
defineEmits<{ choose: [columns: Record<string, string>] }>();
const showsAll = ref(false);

/** By number, since headings may repeat. */
const headings = computed(() =>
  preview.headings.map((heading, i) => ({
    value: String(i + 1),
    label: heading || `Column ${i + 1}`,
  })),
);

const roles = computed(() =>
  Object.entries(ROLE_LABELS).flatMap(([role, label]) => {
    const { column, candidates = [] } = preview.mapping.find((match) => match.role === role) ?? {};
    const isInUse = candidates.length > 0 || role in chosen;
    if (!showsAll.value && !isInUse && !USUAL.includes(role)) return [];
    const isOpen = column == null && (candidates.length > 1 || NEEDED.includes(role));
    const options = [
      ...(isOpen ? [{ value: '', label: 'Choose…' }] : []),
      ...(NEEDED.includes(role) ? [] : [{ value: 'none', label: 'None' }]),
      ...headings.value,
    ];
    const value = options.some((option) => option.value === chosen[role])
      ? chosen[role]
      : String(column ?? (isOpen ? '' : 'none'));
    return { role, label, options, value };
  }),
);
</script>

<template>
  <ChoiceSelect
    v-for="{ role, label, options, value } in roles"
    :key="role"
    :label="label"
    :options="options"
    :model-value="value"
    @update:model-value="$emit('choose', { [role]: $event })"
  />
  <slot />
  <button v-if="!showsAll" type="button" class="button quiet" @click="showsAll = true">
    More columns…
  </button>
</template>

<style scoped>
button {
  place-self: end start;
  margin-bottom: var(--space-1);
  color: var(--accent);
}
</style>
