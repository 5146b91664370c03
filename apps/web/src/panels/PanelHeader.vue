<script setup lang="ts">
import type { PanelSnapshot } from '@snpfront/api-client';
import AppIcon from '../ui/AppIcon.vue';
import PageHeader from '../ui/PageHeader.vue';
import ApprovalBadge from './ApprovalBadge.vue';
import DownloadMenu from './DownloadMenu.vue';
import { useLivePanel } from './live-panel';

defineProps<{ panel: PanelSnapshot }>();
const { isApproved, canEdit, pendingCount, submit } = useLivePanel();

function toggleApproval(): void {
  if (pendingCount.value > 0) return;
  void (isApproved.value
    ? submit({ kind: 'REOPEN' }, 'Reopening')
    : submit({ kind: 'APPROVE' }, 'Your approval'));
}
</script>

<template>
  <PageHeader :title="panel.name" :trail="[{ label: 'Panels', to: '/panels' }]">
    <template #badge> <ApprovalBadge :is-approved="isApproved" /> </template>
    From <RouterLink :to="`/runs/${panel.run.id}`">{{ panel.run.name }}</RouterLink> on
    <RouterLink :to="`/libraries/${panel.run.library.id}`">{{
      panel.run.library.name
    }}</RouterLink>.
    <template v-if="!canEdit">As a viewer, you can watch and download.</template>
    <template #actions>
      <DownloadMenu :downloads="panel.downloads">
        <button class="button" :class="{ primary: isApproved }">
          <AppIcon name="download" />Download
        </button>
      </DownloadMenu>
      <button
        v-if="canEdit"
        class="button"
        :class="{ primary: !isApproved }"
        :aria-disabled="pendingCount > 0"
        @click="toggleApproval"
      >
        {{ isApproved ? 'Reopen' : 'Approve' }}
      </button>
    </template>
  </PageHeader>
</template>

<style scoped>
/* Delayed, so that an edit which saves quickly does not make it blink. */
[aria-disabled='true'] {
  opacity: 0.5;
  transition: opacity 0.1s 0.4s;
}
</style>
