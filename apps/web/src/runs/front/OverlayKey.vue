<script setup lang="ts">
import type { Overlay } from './overlays';

defineProps<{ overlay: Pick<Overlay, 'colour' | 'dash'> }>();
</script>

<template>
  <svg width="22" height="4" aria-hidden="true">
    <path
      d="M0 2h22"
      stroke-width="2"
      :style="{ stroke: `var(${overlay.colour})` }"
      :stroke-dasharray="overlay.dash.join(' ')"
    />
  </svg>
</template>

<style scoped>
svg {
  flex: none;
}
</style>
