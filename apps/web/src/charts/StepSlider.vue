<script setup lang="ts">
import { SliderRange, SliderRoot, SliderThumb, SliderTrack } from 'reka-ui';

defineProps<{ label: string; count: number; description: string }>();
const index = defineModel<number>({ required: true });
</script>

<template>
  <div class="slider">
    <SliderRoot
      class="root"
      :model-value="[index]"
      :max="count - 1"
      @update:model-value="index = $event?.[0] ?? index"
    >
      <SliderTrack class="track"><SliderRange class="range" /></SliderTrack>
      <SliderThumb class="thumb" :aria-label="label" :aria-valuetext="description" />
    </SliderRoot>
  </div>
</template>

<style scoped>
.slider {
  flex: 1;
}

.slider :deep(.root) {
  position: relative;
  display: flex;
  align-items: center;
  height: 1.5rem;
  cursor: pointer;
  touch-action: none;
}

.slider :deep(.track) {
  position: relative;
  flex: 1;
  height: 4px;
  border-radius: 2px;
  background: var(--line);
}

.slider :deep(.range) {
  position: absolute;
  height: 100%;
  border-radius: inherit;
  background: var(--accent);
}

.slider :deep(.thumb) {
  width: 1.125rem;
  height: 1.125rem;
  border: 2px solid var(--accent);
  border-radius: 50%;
  background: var(--surface);
}
</style>
