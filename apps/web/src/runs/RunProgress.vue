<script setup lang="ts">
import { CancelRunMutation, type RunDetails } from '@snpfront/api-client';
import { useTeam } from '../accounts/team';
import { mutate, useAction } from '../api/use-action';
import { formatCount, formatNumber, formatPercent } from '../text/numbers';
import NoticeBox from '../ui/NoticeBox.vue';
import PageCard from '../ui/PageCard.vue';
import ProgressBar from '../ui/ProgressBar.vue';

const { run } = defineProps<{ run: RunDetails }>();
const { canEdit } = useTeam();
const cancel = useAction(() => mutate(CancelRunMutation, { id: run.id }));
</script>

<template>
  <PageCard title="Progress">
    <template #actions
      ><strong v-if="run.generation">{{ formatPercent(run.progress, 0) }}</strong></template
    >
    <ProgressBar label="Run progress" :share="run.generation ? run.progress : null" />
    <p v-if="run.status === 'QUEUED'">Waiting for a free worker.</p>
    <p v-else-if="run.generation">
      Generation {{ formatNumber(run.generation.number) }}, with
      {{ formatCount(run.generation.front.length, 'solution') }} on the front.
    </p>
    <p v-else>Preparing the candidates.</p>
    <p class="small muted">
      The run goes on if you leave this page. Solutions can be selected once it has finished.
    </p>
    <NoticeBox v-if="cancel.error" tone="danger">{{ cancel.error }}</NoticeBox>
    <button v-if="canEdit" class="button" :disabled="cancel.isBusy" @click="cancel.run()">
      Cancel run
    </button>
  </PageCard>
</template>
