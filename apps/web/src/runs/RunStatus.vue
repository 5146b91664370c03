<script setup lang="ts">
import type { JobStatus } from '@snpfront/api-client';
import StatusBadge from '../ui/StatusBadge.vue';

const LOOKS = {
  QUEUED: { label: 'Queued', icon: 'clock', tone: undefined },
  RUNNING: { label: 'Running', icon: 'play', tone: 'accent' },
  SUCCEEDED: { label: 'Finished', icon: 'check', tone: 'good' },
  FAILED: { label: 'Failed', icon: 'alert', tone: 'danger' },
  CANCELLED: { label: 'Cancelled', icon: 'close', tone: undefined },
} as const;

defineProps<{ status: JobStatus }>();
</script>

<template>
  <StatusBadge :tone="LOOKS[status].tone" :icon="LOOKS[status].icon">{{
    LOOKS[status].label
  }}</StatusBadge>
</template>
