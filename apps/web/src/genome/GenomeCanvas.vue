<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import type { Figure } from '../charts/painter';
import { useFigure } from '../charts/use-figure';
import { markerNear } from './marker-near';
import type { Scene } from './scene';

const CLICK_SLACK = 4;
const WHEEL_PIXELS_TO_DOUBLE = 250;
const PIXELS_PER_WHEEL_LINE = 30;

const { scene, figure } = defineProps<{ scene: Scene; figure: Figure }>();
const emit = defineEmits<{
  pan: [share: number];
  zoom: [factor: number, anchor?: number];
  home: [];
  hover: [row: number | null];
  select: [row: number];
}>();

useFigure(
  useTemplateRef<HTMLCanvasElement>('canvas'),
  computed(() => figure),
);

let drag: { from: number; last: number; hasMoved: boolean } | null = null;

function press(event: PointerEvent): void {
  if (event.button !== 0 || !event.isPrimary) return;
  (event.currentTarget as Element).setPointerCapture(event.pointerId);
  drag = { from: event.clientX, last: event.clientX, hasMoved: false };
}

function move({ clientX, offsetX, offsetY, isPrimary }: PointerEvent): void {
  if (!drag) return emit('hover', markerNear(scene, offsetX, offsetY));
  drag.hasMoved ||= Math.abs(clientX - drag.from) > CLICK_SLACK;
  if (!drag.hasMoved || !isPrimary) return;
  emit('pan', (drag.last - clientX) / scene.width);
  drag.last = clientX;
}

function release({ type, offsetX, offsetY }: PointerEvent): void {
  const isClick = type === 'pointerup' && drag?.hasMoved === false;
  const row = isClick ? markerNear(scene, offsetX, offsetY) : null;
  drag = null;
  if (row !== null) emit('select', row);
}

function turn({ deltaX, deltaY, deltaMode, offsetX }: WheelEvent): void {
  const unit = deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_WHEEL_LINE;
  if (Math.abs(deltaX) > Math.abs(deltaY)) emit('pan', (deltaX * unit) / scene.width);
  else emit('zoom', 2 ** ((deltaY * unit) / WHEEL_PIXELS_TO_DOUBLE), offsetX / scene.width);
}

function step(by: number): void {
  const { genome, view, selectedRow } = scene;
  const row = selectedRow === null ? genome.rowFrom((view.start + view.end) / 2) : selectedRow + by;
  emit('select', Math.max(0, Math.min(genome.place.length - 1, row)));
}

const KEYS: Partial<Record<string, () => void>> = {
  ArrowLeft: () => emit('pan', -0.1),
  ArrowRight: () => emit('pan', 0.1),
  ArrowUp: () => emit('zoom', 0.5),
  ArrowDown: () => emit('zoom', 2),
  '+': () => emit('zoom', 0.5),
  '=': () => emit('zoom', 0.5),
  '-': () => emit('zoom', 2),
  Home: () => emit('home'),
  n: () => step(1),
  p: () => step(-1),
};

function type(event: KeyboardEvent): void {
  const act = KEYS[event.key];
  if (!act || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  act();
}
</script>

<template>
  <canvas
    ref="canvas"
    tabindex="0"
    role="application"
    aria-label="Genome view. Left and right pan, up and down zoom, N and P select markers."
    :style="{ height: `${figure.height}px` }"
    @pointerdown="press"
    @pointermove="move"
    @pointerup="release"
    @pointercancel="release"
    @pointerleave="emit('hover', null)"
    @dblclick="emit('zoom', 0.25, $event.offsetX / scene.width)"
    @wheel.prevent="turn"
    @keydown="type"
  />
</template>

<style scoped>
canvas {
  display: block;
  width: 100%;
  cursor: grab;
  touch-action: pan-y;
}

canvas:active {
  cursor: grabbing;
}
</style>
