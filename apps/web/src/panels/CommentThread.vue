<script setup lang="ts">
import { PanelHistoryQuery } from '@snpfront/api-client';
import { computed } from 'vue';
import PageStepper from '../api/PageStepper.vue';
import QueryFallback from '../api/QueryFallback.vue';
import { usePages } from '../api/use-pages';
import { formatMoment } from '../text/times';
import LineForm from './LineForm.vue';
import { useLivePanel } from './live-panel';
import { usePanelQuery } from './use-panel-query';
import { nameOf } from './words';

/** With a row, the comments on that marker; without, all of the panel's. */
const { row = undefined } = defineProps<{ row?: number }>();
const { id, sequence, canEdit, selectedRow, markersAt, submit } = useLivePanel();
const pages = usePages(8, () => row);
const query = usePanelQuery(
  PanelHistoryQuery,
  () => ({ id, row, kinds: ['COMMENT' as const], ...pages.variables }),
  sequence,
);
const comments = computed(() => query.data?.panel?.operations);
const markers = markersAt(
  () => comments.value?.nodes.flatMap((comment) => comment.row ?? []) ?? [],
);
const isWholePanel = computed(() => row === undefined);
const send = (text: string) => submit({ kind: 'COMMENT', row, text }, 'Your comment');
</script>

<template>
  <LineForm
    v-if="canEdit"
    :label="`Comment on ${isWholePanel ? 'the panel' : 'this marker'}`"
    verb="Post"
    :send="send"
  />
  <template v-if="comments">
    <p v-if="isWholePanel && comments.totalCount === 0" class="muted">Nobody has commented yet.</p>
    <div v-for="comment in comments.nodes" :key="comment.sequence" class="comment">
      <p class="small muted">
        <strong>{{ nameOf(comment.user) }}</strong>
        <template v-if="isWholePanel && comment.row !== null">
          on
          <a href="#" @click.prevent="selectedRow = comment.row">{{
            markers.get(comment.row)?.name ?? '…'
          }}</a>
        </template>
        · {{ formatMoment(comment.createdAt) }}
      </p>
      <p class="text">{{ comment.text }}</p>
    </div>
    <PageStepper :pages="pages" :connection="comments" />
  </template>
  <QueryFallback v-else-if="isWholePanel || query.error" :query="query" noun="panel" />
</template>

<style scoped>
.comment {
  overflow-wrap: anywhere;
}

strong {
  color: var(--text);
}

.text {
  white-space: pre-line;
}
</style>
