<script setup lang="ts">
import { ProposePanelChangeMutation } from '@snpfront/api-client';
import { ref } from 'vue';
import { unlessFault } from '../accounts/unless-fault';
import { mutate, useAction } from '../api/use-action';
import FormField from '../ui/FormField.vue';
import NoticeBox from '../ui/NoticeBox.vue';
import PageCard from '../ui/PageCard.vue';
import ProgressBar from '../ui/ProgressBar.vue';
import { newClientId } from './client-id';
import { useLivePanel } from './live-panel';

const { id } = useLivePanel();
const failedText = ref('');

const propose = useAction(async (failed?: string[]) => {
  const input = { panelId: id, clientId: newClientId(), failed };
  unlessFault((await mutate(ProposePanelChangeMutation, { input })).proposePanelChange);
  if (failed) failedText.value = '';
});
const replace = () =>
  propose.run(
    failedText.value
      .split('\n')
      .map((line) => line.trim())
      .filter(Boolean),
  );
</script>

<template>
  <PageCard title="Propose a change">
    <button class="button" :disabled="propose.isBusy" @click="propose.run()">
      Re-optimize around my locks
    </button>
    <form class="stack" @submit.prevent="replace">
      <FormField
        v-slot="{ control }"
        label="Failed assays"
        help="One id a line. Nothing changes until a proposal is accepted."
      >
        <textarea v-model="failedText" v-bind="control" class="input" rows="2" required />
      </FormField>
      <button class="button" :disabled="propose.isBusy">Replace these failed assays</button>
    </form>
    <ProgressBar v-if="propose.isBusy" label="Searching" :share="null" />
    <NoticeBox v-if="propose.error" tone="warning">{{ propose.error }}</NoticeBox>
  </PageCard>
</template>
