<script setup lang="ts">
import { ref, watch } from 'vue';
import FileButton from '../ui/FileButton.vue';
import PageCard from '../ui/PageCard.vue';
import SegmentedChoice from '../ui/SegmentedChoice.vue';
import AttachmentChoices from './AttachmentChoices.vue';
import type { Choices } from './choices';
import { sendFiles } from './imports';

const KINDS = [
  {
    value: 'TABLE',
    label: 'Table',
    help: 'Design scores, costs, frequencies or flanks, matched by id or position.',
  },
  {
    value: 'GENES',
    label: 'Genes',
    help: 'GFF3, GTF or BED, to give genes and coding markers more weight.',
  },
  {
    value: 'GENETIC_MAP',
    label: 'Genetic map',
    help: 'A PLINK .map, or a table of positions and cM, to measure distances in cM.',
  },
  {
    value: 'REFERENCE',
    label: 'Reference',
    help: 'A plain FASTA, not gzip, for the flanks of order sheets.',
  },
] as const;

const { teamId, libraryId } = defineProps<{ teamId: string; libraryId: string }>();
const kind = ref<(typeof KINDS)[number]['value']>('TABLE');
const choices = ref<Choices>({});
const showsChoices = ref(false);

function reset(): void {
  [choices.value, showsChoices.value] = [{}, false];
}

function send(files: File[]): void {
  void sendFiles({ teamId, libraryId }, files, kind.value, choices.value);
  reset();
}

watch(kind, reset);
</script>

<template>
  <PageCard title="Add to this library">
    <SegmentedChoice v-model="kind" label="What to add" :options="KINDS" />
    <p class="muted">
      {{ KINDS.find(({ value }) => value === kind)?.help }}
      {{
        kind === 'REFERENCE'
          ? 'It serves earlier runs too.'
          : 'It makes a new version, which later runs use.'
      }}
    </p>
    <AttachmentChoices v-if="showsChoices || kind !== 'TABLE'" v-model="choices" :kind="kind" />
    <div class="row">
      <FileButton @choose="send">Choose a file</FileButton>
      <button
        v-if="kind === 'TABLE' && !showsChoices"
        class="button quiet"
        @click="showsChoices = true"
      >
        Set its columns first…
      </button>
    </div>
  </PageCard>
</template>
