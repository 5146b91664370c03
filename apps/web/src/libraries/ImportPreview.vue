<script setup lang="ts">
import { isFinished, type ImportState, type PreviewFields } from '@snpfront/api-client';
import { computed, ref } from 'vue';
import { formatCount, formatNumber } from '../text/numbers';
import NoticeBox from '../ui/NoticeBox.vue';
import PageCard from '../ui/PageCard.vue';
import ProgressBar from '../ui/ProgressBar.vue';
import StatusBadge from '../ui/StatusBadge.vue';
import { merged, type Choices } from './choices';
import ChoiceSelect from './ChoiceSelect.vue';
import ChoiceText from './ChoiceText.vue';
import ColumnMapping from './ColumnMapping.vue';
import ImportFault from './ImportFault.vue';
import { dismissTask, readFiles, type ImportTask } from './imports';
import QualityScale from './QualityScale.vue';
import SampleRows from './SampleRows.vue';

/** `shown` is the reading that gave `preview`; the task's own may be a later one. */
const { task, shown, preview } = defineProps<{
  task: ImportTask;
  shown: ImportState;
  preview: PreviewFields;
}>();
const choices = ref(shown.choicesJson as Choices);
const labels = ref<Choices>({});
const requests = ref(0);
const isBusy = computed(() => requests.value > 0 || !isFinished(task.state?.status ?? 'QUEUED'));
const summary = computed(() => preview.summary);
const skipped = computed(() => summary.value?.skipped.filter(({ count }) => count > 0) ?? []);
const needsContig = computed(
  () => 'contig' in choices.value || 'contig' in Object(shown.suggestionJson),
);
const fault = computed(() => task.error ?? task.state?.error);

async function read(kind: 'PREVIEW' | 'LIBRARY'): Promise<void> {
  requests.value++;
  await readFiles(task, kind, { ...choices.value, ...labels.value });
  requests.value--;
}

function change(changed: Choices): void {
  // Another sheet has other columns.
  choices.value = changed.sheet ? changed : merged(choices.value, changed);
  void read('PREVIEW');
}
</script>

<template>
  <PageCard :title="`Preview of ${task.name}`">
    <template #actions>
      <StatusBadge v-if="preview.format" tone="accent">{{
        preview.format.toUpperCase()
      }}</StatusBadge>
    </template>
    <NoticeBox v-if="fault" tone="danger">{{ fault }}</NoticeBox>
    <ImportFault
      v-if="preview.problem"
      :message="preview.problem"
      :preview="preview"
      :suggestion="shown.suggestionJson"
      @accept="change"
    />
    <div v-if="summary" :aria-busy="isBusy">
      <p>
        <strong>{{ formatCount(summary.markerCount, 'marker') }}</strong> on
        {{ formatCount(summary.contigCount, 'contig')
        }}<template v-if="summary.sampleCount"
          >, with {{ formatCount(summary.sampleCount, 'sample') }}</template
        >. Frequencies: {{ summary.mafSource ?? 'none' }}.
      </p>
      <p v-if="skipped.length" class="muted">
        Skipped rows:
        {{ skipped.map(({ reason, count }) => `${formatNumber(count)} (${reason})`).join(', ') }}.
        <a v-if="shown.skippedRowsUrl" :href="shown.skippedRowsUrl" download
          >Download skipped rows</a
        >
      </p>
      <p v-else class="muted">No row is skipped.</p>
    </div>
    <NoticeBox v-if="summary?.warnings.length" tone="warning">
      <p v-for="warning in summary.warnings" :key="warning">{{ warning }}</p>
    </NoticeBox>
    <div
      v-if="preview.sheets.length > 1 || needsContig || preview.mapping.length"
      class="choice-grid"
    >
      <ChoiceSelect
        v-if="preview.sheets.length > 1"
        label="Sheet"
        :options="preview.sheets.map((value) => ({ value, label: value }))"
        :model-value="choices.sheet ?? preview.sheet ?? ''"
        @update:model-value="change({ sheet: $event })"
      />
      <ChoiceText
        v-if="needsContig"
        label="The file's contig"
        :model-value="choices.contig"
        @update:model-value="change({ contig: $event })"
      />
      <ColumnMapping
        v-if="preview.mapping.length"
        :preview="preview"
        :chosen="choices.columns ?? {}"
        @choose="change({ columns: $event })"
      >
        <QualityScale
          :model-value="choices.qualityScale"
          @update:model-value="change({ qualityScale: $event })"
        />
      </ColumnMapping>
    </div>
    <SampleRows v-if="preview.sampleRows.length" :preview="preview" />
    <div v-if="summary" class="choice-grid">
      <ChoiceText
        v-model="labels.name"
        class="wide"
        label="Library name"
        :placeholder="shown.name"
      />
      <ChoiceText
        v-model="labels.species"
        label="Species"
        :placeholder="summary.species ?? 'Optional'"
      />
      <ChoiceText
        v-model="labels.build"
        label="Genome build"
        :placeholder="summary.build ?? 'Optional'"
      />
    </div>
    <ProgressBar
      v-if="isBusy"
      :label="`Reading of ${task.name}`"
      :share="task.state?.progress || null"
    />
    <div class="row">
      <button class="button primary" :disabled="isBusy || !summary" @click="read('LIBRARY')">
        Import
      </button>
      <button class="button" @click="dismissTask(task)">Discard</button>
    </div>
  </PageCard>
</template>

<style scoped>
[aria-busy='true'] {
  opacity: 0.5;
}

@media (width >= 40rem) {
  .wide {
    grid-column: span 2;
  }
}
</style>
