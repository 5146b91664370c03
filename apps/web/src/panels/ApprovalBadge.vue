<script setup lang="ts">
import StatusBadge from '../ui/StatusBadge.vue';

defineProps<{ isApproved: boolean }>();
</script>

<template>
  <StatusBadge v-if="isApproved" tone="good" icon="check">Approved</StatusBadge>
  <StatusBadge v-else>Draft</StatusBadge>
</template>
