<script setup lang="ts">
import { computed } from 'vue';
import { formatNumber } from '../text/numbers';
import AppIcon from '../ui/AppIcon.vue';
import type { Pages } from './use-pages';

const { pages, connection } = defineProps<{
  pages: Omit<Pages, 'variables'>;
  connection: { totalCount: number; pageInfo: { endCursor: string | null } };
}>();
const last = computed(() => Math.min(pages.offset + pages.size, connection.totalCount));
</script>

<template>
  <div v-if="connection.totalCount > pages.size" class="row">
    <span class="small muted" aria-live="polite">
      {{ formatNumber(pages.offset + 1) }}–{{ formatNumber(last) }} of
      {{ formatNumber(connection.totalCount) }}
    </span>
    <button
      class="button compact"
      aria-label="Previous page"
      :disabled="pages.offset === 0"
      @click="pages.previous()"
    >
      <AppIcon name="left" />
    </button>
    <button
      class="button compact"
      aria-label="Next page"
      :disabled="last === connection.totalCount"
      @click="pages.next(connection.pageInfo.endCursor)"
    >
      <AppIcon name="right" />
    </button>
  </div>
</template>
