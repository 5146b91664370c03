<script setup lang="ts">
import { computed } from 'vue';
import QueryFallback from '../api/QueryFallback.vue';
import { provideLivePanel } from './live-panel';
import PanelWorkspace from './PanelWorkspace.vue';

const { id } = defineProps<{ id: string }>();
const { query } = provideLivePanel(id);
const panel = computed(() => query.data?.panel);
</script>

<template>
  <PanelWorkspace v-if="panel" :panel="panel" />
  <QueryFallback v-else :query="query" noun="panel" />
</template>
