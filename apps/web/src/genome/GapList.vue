<script setup lang="ts">
import { formatDistance } from '@snpfront/core';
import { computed } from 'vue';
import { formatCount } from '../text/numbers';
import { spansOf, worstGaps } from './gaps';
import type { Genome, Stretch } from './genome';
import { formatPlace, padded } from './location';
import type { Scene } from './scene';

const MOST_GAPS = 5;

const { genome, regions, track } = defineProps<{
  genome: Genome;
  regions: Stretch[];
  track: Scene['tracks'][number];
}>();
defineEmits<{ show: [stretch: Stretch] }>();

const spans = computed(() => spansOf(genome, regions));
const gaps = computed(() =>
  worstGaps(spans.value, track.coverage.place, MOST_GAPS).map((gap) => ({
    ...gap,
    inside: Math.max(0, genome.rowFrom(gap.end) - genome.rowFrom(gap.start + 0.25)),
  })),
);
</script>

<template>
  <div v-if="gaps.length" class="small">
    <h3 class="small">Worst gaps · {{ track.name }}</h3>
    <ul aria-label="Worst gaps">
      <li v-for="gap in gaps" :key="gap.start">
        <button type="button" class="button compact" @click="$emit('show', padded(gap))">
          <span>
            <strong>{{ formatDistance(Math.round(gap.end - gap.start)) }}</strong>
            from {{ formatPlace(genome, gap.start) }}
          </span>
          <span class="muted">{{ formatCount(gap.inside, 'library marker') }} inside</span>
        </button>
      </li>
    </ul>
  </div>
</template>

<style scoped>
h3 {
  font-size: inherit;
  overflow-wrap: anywhere;
}

ul {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(13rem, 1fr));
  gap: var(--space-2);
  margin-top: var(--space-1);
  padding: 0;
  list-style: none;
}

button.button {
  display: grid;
  justify-content: start;
  gap: 0;
  width: 100%;
  padding-block: var(--space-1);
  border-color: var(--line);
  font-weight: 400;
  text-align: left;
}

span {
  overflow: hidden;
  text-overflow: ellipsis;
}
</style>
