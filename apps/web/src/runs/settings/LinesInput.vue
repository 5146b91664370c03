<script setup lang="ts">
import { ref } from 'vue';
import FileButton from '../../ui/FileButton.vue';
import type { NamedField } from './draft';
import { decodeList } from './list-file';

defineOptions({ inheritAttrs: false });
defineProps<{ field: NamedField; example: string }>();
const text = defineModel<string>({ required: true });
const refusal = ref('');

async function load([file]: File[]): Promise<void> {
  const content = decodeList(new Uint8Array(await file.arrayBuffer()));
  refusal.value =
    content === null
      ? `${file.name} is empty or is not plain text. Unpack it, or save it as UTF-8.`
      : '';
  if (content !== null) text.value = content;
}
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
    <FileButton class="compact quiet load" :aria-label="`From file: ${field.label}`" @choose="load">
      From file…
    </FileButton>
    <p v-if="refusal" class="small refusal" role="alert">{{ refusal }}</p>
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
