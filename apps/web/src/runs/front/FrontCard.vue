<script setup lang="ts">
import { computed, ref } from 'vue';
import EmptyState from '../../ui/EmptyState.vue';
import PageCard from '../../ui/PageCard.vue';
import SegmentedChoice from '../../ui/SegmentedChoice.vue';
import { describeSolution } from '../solution/meaning';
import FrontChart from './FrontChart.vue';
import FrontLegend from './FrontLegend.vue';
import FrontSlider from './FrontSlider.vue';
import FrontTable from './FrontTable.vue';
import type { Mark } from './marks';
import { objectivesOf, type Point } from './objectives';

const VIEWS = [
  { value: 'chart', label: 'Chart' },
  { value: 'table', label: 'Table' },
] as const;

/** `choices` are the solutions that can be selected: none until the run has finished. */
const props = defineProps<{
  front: readonly Point[];
  choices: readonly Point[];
  marks: Mark[];
  isAwaited: boolean;
}>();
const emit = defineEmits<{ select: [index: number] }>();

const view = ref<'chart' | 'table'>('chart');
const wantsLogarithmic = ref(false);
const points = computed(() => (props.choices.length > 0 ? props.choices : props.front));
const objectives = computed(() => objectivesOf(props.front));
const canBeLogarithmic = computed(() =>
  points.value.every((point) => objectives.value.across.of(point) > 0),
);
const hasCeiling = computed(
  () => objectives.value.hasCeiling && props.front.some(({ upperBound }) => upperBound !== null),
);
const selected = computed(() => props.marks.find(({ kind }) => kind === 'selected')?.point);
const shared = computed(() => ({
  marks: props.marks,
  objectives: objectives.value,
  isSelectable: props.choices.length > 0,
  onSelect: (point: Point) => emit('select', props.choices.indexOf(point)),
}));
</script>

<template>
  <PageCard title="Front">
    <template v-if="front.length" #actions>
      <label v-if="view === 'chart' && canBeLogarithmic" class="row small muted scale">
        <input v-model="wantsLogarithmic" type="checkbox" />Log scale
      </label>
      <SegmentedChoice v-model="view" class="small" label="Show the front as" :options="VIEWS" />
    </template>
    <EmptyState
      v-if="!front.length"
      class="absent"
      icon="front"
      :title="isAwaited ? 'Waiting for the first front' : 'No front'"
    >
      {{
        isAwaited
          ? 'It appears here as soon as the solver has one, and moves as it improves.'
          : 'The run ended before its first generation.'
      }}
    </EmptyState>
    <FrontTable v-else-if="view === 'table'" v-bind="shared" :solutions="points" />
    <template v-else>
      <FrontChart
        v-bind="shared"
        :front="front"
        :is-logarithmic="wantsLogarithmic && canBeLogarithmic"
      />
      <FrontLegend :marks="marks" :has-ceiling="hasCeiling" @select="shared.onSelect" />
    </template>
    <FrontSlider
      v-if="selected && choices.length > 1"
      :count="choices.length"
      :description="describeSolution(selected)"
      :model-value="choices.indexOf(selected)"
      @update:model-value="emit('select', $event)"
    />
  </PageCard>
</template>

<style scoped>
.absent {
  height: 25.875rem;
}

.scale {
  gap: var(--space-1);
  margin-right: var(--space-3);
  accent-color: var(--accent);
}
</style>
