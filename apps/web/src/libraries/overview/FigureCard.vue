<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import FigureExport from '../../charts/FigureExport.vue';
import type { Figure } from '../../charts/painter';
import { useFigure, useWidth } from '../../charts/use-figure';
import PageCard from '../../ui/PageCard.vue';

const { figureAt } = defineProps<{
  title: string;
  figureAt: (width: number) => Figure;
  description: string;
  note: string;
}>();

const canvas = useTemplateRef<HTMLCanvasElement>('canvas');
const width = useWidth(canvas);
const figure = computed(() => figureAt(width.value));
useFigure(canvas, figure);
</script>

<template>
  <PageCard :title="title">
    <template #actions><FigureExport :figure="figure" :name="title.toLowerCase()" /></template>
    <canvas
      ref="canvas"
      role="img"
      :aria-label="description"
      :style="{ width: '100%', height: `${figure.height}px` }"
    />
    <p v-if="note" class="small muted">{{ note }}</p>
  </PageCard>
</template>
