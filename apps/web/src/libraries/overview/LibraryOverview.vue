<script setup lang="ts">
import { ref } from 'vue';
import { useLoaded } from '../../api/use-loaded';
import { inks } from '../../charts/inks';
import type { Genome } from '../../genome/genome';
import { genomePath, loadGenome } from '../../genome/genome-data';
import GenomeView from '../../genome/GenomeView.vue';
import { formatNumber } from '../../text/numbers';
import PageCard from '../../ui/PageCard.vue';
import { densityFigure, FEW_CONTIGS, MOST_CONTIGS } from './density';
import FigureCard from './FigureCard.vue';
import HistogramCard from './HistogramCard.vue';
import MarkerTable from './MarkerTable.vue';

const { version } = defineProps<{ version: { id: string; hasQuality: boolean } }>();

const loaded = useLoaded(() => genomePath(version.id), loadGenome);
const selectedRow = ref<number | null>(null);
const densityOf = (genome: Genome) => (width: number) => densityFigure(genome, width, inks.value);
</script>

<template>
  <div class="stack">
    <div
      v-if="loaded.data"
      :class="loaded.data.contigs.length > FEW_CONTIGS ? 'with-aside' : 'stack'"
    >
      <FigureCard
        title="Marker density"
        description="The number of markers along each contig"
        :figure-at="densityOf(loaded.data)"
        :note="
          loaded.data.contigs.length > MOST_CONTIGS
            ? `The ${MOST_CONTIGS} longest of ${formatNumber(loaded.data.contigs.length)} contigs.`
            : ''
        "
      />
      <div class="histograms">
        <HistogramCard
          title="MAF"
          :steps="loaded.data.maf"
          :most="0.5"
          absence="This library has no allele frequencies."
        />
        <HistogramCard
          title="Quality"
          :steps="version.hasQuality ? loaded.data.quality : null"
          :most="1"
          absence="This library has no quality column, so each marker counts as 1 unless a run derives one."
        />
      </div>
    </div>
    <PageCard title="Genome">
      <GenomeView
        :library-version-id="version.id"
        :selected-row="selectedRow"
        @select="selectedRow = $event"
      />
    </PageCard>
    <MarkerTable
      v-if="loaded.data"
      :version-id="version.id"
      :genome="loaded.data"
      :selected-row="selectedRow"
      @select="selectedRow = $event"
    />
  </div>
</template>

<style scoped>
.histograms {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(19rem, 1fr));
  gap: var(--space-4);
}
</style>
