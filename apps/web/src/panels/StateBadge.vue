<script setup lang="ts">
import type { MarkerState } from '@snpfront/core';
import StatusBadge from '../ui/StatusBadge.vue';
import { STATE_NAMES } from './words';

defineProps<{ state: MarkerState }>();
</script>

<template>
  <StatusBadge v-if="state === 'LOCKED'" tone="accent" icon="lock">{{
    STATE_NAMES[state]
  }}</StatusBadge>
  <StatusBadge v-else-if="state === 'BANNED'" tone="danger" icon="ban">{{
    STATE_NAMES[state]
  }}</StatusBadge>
  <span v-else class="small muted">{{ STATE_NAMES[state] }}</span>
</template>
