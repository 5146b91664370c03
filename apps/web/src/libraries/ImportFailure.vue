<script setup lang="ts">
import type { ImportState } from '@snpfront/api-client';
import { ref } from 'vue';
import PageCard from '../ui/PageCard.vue';
import AttachmentChoices from './AttachmentChoices.vue';
import { merged, type Choices } from './choices';
import ImportFault from './ImportFault.vue';
import { dismissTask, readFiles, type ImportTask } from './imports';

const { task, message } = defineProps<{ task: ImportTask; message: string }>();
const { columns = {} } = (task.state?.suggestionJson ?? {}) as Choices;
// A field for each column that is in question.
const blanks = Object.fromEntries(Object.keys(columns).map((role) => [role, '']));
const choices = ref(merged({ columns: blanks }, (task.state?.choicesJson ?? {}) as Choices));

function retry({ kind }: ImportState, change: Choices = {}): void {
  void readFiles(task, kind === 'LIBRARY' ? 'PREVIEW' : kind, merged(choices.value, change));
}
</script>

<template>
  <PageCard :title="`${task.name} was not ${task.libraryId ? 'added' : 'imported'}`">
    <ImportFault
      :message="message"
      :suggestion="task.state?.suggestionJson"
      @accept="task.state && retry(task.state, $event)"
    />
    <AttachmentChoices
      v-if="task.state?.suggestionJson"
      v-model="choices"
      :kind="task.state.kind"
    />
    <div class="row">
      <button v-if="task.state?.suggestionJson" class="button primary" @click="retry(task.state)">
        Try again
      </button>
      <button class="button" @click="dismissTask(task)">Dismiss</button>
    </div>
  </PageCard>
</template>
