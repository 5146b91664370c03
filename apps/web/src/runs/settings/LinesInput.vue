<script setup lang="ts">
import { ref } from 'vue';
import { useAction } from '../../api/use-action';
import FileButton from '../../ui/FileButton.vue';
import type { NamedField } from './draft';
import { loadList } from './load-list';

defineOptions({ inheritAttrs: false });
const { field } = defineProps<{ field: NamedField; example: string }>();
const text = defineModel<string>({ required: true });
const warnings = ref<string[]>([]);

const load = useAction(async ([file]: File[]) => {
  warnings.value = [];
  const list = await loadList(field.kind, file);
  [text.value, warnings.value] = [list.text, list.warnings];
});
</script>

<template>
  <div class="lines">
    <textarea
      v-model="text"
      v-bind="$attrs"
      class="input"
      rows="3"
      spellcheck="false"
      :placeholder="example"
    />
    <FileButton
      class="compact quiet load"
      :aria-label="`From file: ${field.label}`"
      :disabled="load.isBusy"
      @choose="load.run"
    >
      {{ load.isBusy ? 'Reading…' : 'From file…' }}
    </FileButton>
    <p v-if="load.error" class="small refusal" role="alert">{{ load.error }}</p>
    <p v-for="warning in warnings" :key="warning" class="small" role="status">{{ warning }}</p>
  </div>
</template>

<style scoped>
.lines {
  position: relative;
}

textarea {
  display: block;
  font: var(--text-small) / 1.5 var(--font-mono);
  resize: vertical;
}

.lines :deep(.load) {
  position: absolute;
  right: 0;
  bottom: calc(100% + 2px);
  min-height: 1.5rem;
  color: var(--accent);
}

.refusal {
  color: var(--danger);
}
</style>
