<script setup lang="ts">
import { ProgressIndicator, ProgressRoot } from 'reka-ui';

/** `share` runs from 0 to 1; null while it is unknown. */
defineProps<{ label: string; share: number | null }>();
</script>

<template>
  <ProgressRoot
    class="track"
    :model-value="share === null ? null : Math.min(100, Math.floor(share * 100))"
    :get-value-label="() => label"
  >
    <ProgressIndicator class="fill" :style="{ width: `${(share ?? 0.3) * 100}%` }" />
  </ProgressRoot>
</template>

<style scoped>
.track {
  height: 6px;
  overflow: hidden;
  border-radius: 3px;
  background: var(--line);
}

.fill {
  height: 100%;
  border-radius: inherit;
  background: var(--accent);
  transition: width 0.2s;
}

.fill[data-state='indeterminate'] {
  animation: sweep 1.4s ease-in-out infinite;
}

@keyframes sweep {
  from {
    translate: -100%;
  }
  to {
    translate: 340%;
  }
}
</style>
