<script setup lang="ts">
import { ref } from 'vue';
import AppIcon from '../ui/AppIcon.vue';
import FileButton from '../ui/FileButton.vue';

const emit = defineEmits<{ files: [files: File[]] }>();
const isOver = ref(false);

function drop(event: DragEvent): void {
  isOver.value = false;
  const files = Array.from(event.dataTransfer?.files ?? []);
  if (files.length > 0) emit('files', files);
}
</script>

<template>
  <div
    class="zone"
    :class="{ over: isOver }"
    @dragover.prevent="isOver = true"
    @dragleave="isOver = false"
    @drop.prevent="drop"
  >
    <AppIcon name="upload" :size="26" class="muted" />
    <div class="words">
      <strong>Drop a marker file here to make a library</strong>
      <p class="muted">
        VCF, HapMap, the files of a PLINK set, an array manifest, BED, GFF3, or a table or workbook
        with contigs and positions. Plain or gzipped. You see a preview first.
      </p>
    </div>
    <FileButton multiple @choose="emit('files', $event)">Choose files</FileButton>
  </div>
</template>

<style scoped>
.zone {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: var(--space-5);
  padding: var(--space-5) var(--space-5) var(--space-5) var(--space-6);
  border: 1.5px dashed var(--line-strong);
  border-radius: var(--radius-large);
}

.over {
  border-color: var(--accent);
  background: var(--accent-wash);
}

.words {
  flex: 1 1 16rem;
}
</style>
