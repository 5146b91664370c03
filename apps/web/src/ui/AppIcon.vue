<script setup lang="ts">
import { ICON_PATHS, type IconName } from './icons';

const { size = 16 } = defineProps<{ name: IconName; size?: number }>();
</script>

<template>
  <svg :width="size" :height="size" viewBox="0 0 16 16" aria-hidden="true">
    <path :d="ICON_PATHS[name]" />
  </svg>
</template>

<style scoped>
svg {
  flex: none;
  fill: none;
  stroke: currentColor;
  stroke-width: 1.5;
  stroke-linecap: round;
  stroke-linejoin: round;
}

path {
  vector-effect: non-scaling-stroke;
}
</style>
