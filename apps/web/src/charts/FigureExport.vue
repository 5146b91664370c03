<script setup lang="ts">
import AppIcon from '../ui/AppIcon.vue';
import { paintCanvas, paintSvg, type Figure } from './painter';

const PNG_SCALE = 3;

const { figure, name } = defineProps<{ figure: Figure; name: string }>();

function save(content: Blob | null, extension: string): void {
  if (!content) return;
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: `${name}.${extension}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function exportAs(format: 'SVG' | 'PNG'): void {
  if (format === 'SVG') return save(new Blob([paintSvg(figure)], { type: 'image/svg+xml' }), 'svg');
  const canvas = document.createElement('canvas');
  paintCanvas(canvas, figure, PNG_SCALE);
  canvas.toBlob((content) => save(content, 'png'));
}
</script>

<template>
  <button
    v-for="format in ['SVG', 'PNG'] as const"
    :key="format"
    type="button"
    class="button compact"
    :aria-label="`Export the ${name} as ${format}`"
    @click="exportAs(format)"
  >
    <AppIcon name="download" />{{ format }}
  </button>
</template>
