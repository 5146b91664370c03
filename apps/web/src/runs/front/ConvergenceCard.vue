<script setup lang="ts">
import { computed } from 'vue';
import StepSlider from '../../charts/StepSlider.vue';
import { formatNumber } from '../../text/numbers';
import PageCard from '../../ui/PageCard.vue';
import type { Convergence } from '../use-live-run';
import HypervolumeChart from './HypervolumeChart.vue';

const { generations } = defineProps<{
  generations: Convergence[];
  isPlaying: boolean;
  error: string;
}>();
defineEmits<{ toggle: [] }>();
const index = defineModel<number>({ required: true });

const description = computed(() => {
  const [shown, last] = [index.value, -1].map((at) => generations.at(at)?.number ?? 0);
  return `${formatNumber(shown)} of ${formatNumber(last)}`;
});
</script>

<template>
  <PageCard title="Convergence">
    <template #actions>
      <button class="button compact" @click="$emit('toggle')">
        {{ isPlaying ? 'Pause' : 'Replay' }}
      </button>
    </template>
    <HypervolumeChart :generations="generations" />
    <div class="row small">
      <StepSlider
        v-model="index"
        label="Generation"
        :count="generations.length"
        :description="description"
      />
      <span class="muted">{{ description }}</span>
    </div>
    <p v-if="error" class="small" role="alert">{{ error }}</p>
  </PageCard>
</template>

<style scoped>
span {
  min-width: 5.5rem;
  text-align: right;
}
</style>
