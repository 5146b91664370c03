<script setup lang="ts">
import type uPlot from 'uplot';
import { computed, shallowRef, triggerRef, useTemplateRef, watch } from 'vue';
import { usePlot } from '../../charts/use-plot';
import { formatCount } from '../../text/numbers';
import { frontData, frontOptions, placeOf } from './front-plot';
import type { Mark } from './marks';
import MarkSymbol from './MarkSymbol.vue';
import type { Objectives, Point } from './objectives';

const props = defineProps<{
  front: readonly Point[];
  marks: Mark[];
  objectives: Objectives;
  isLogarithmic: boolean;
  isSelectable: boolean;
}>();
const emit = defineEmits<{ select: [point: Point] }>();

const host = useTemplateRef<HTMLElement>('host');
const shown = computed(() => [...props.marks.map(({ point }) => point), ...props.front]);
const drawn = shallowRef<uPlot | null>(null);
const pointer = shallowRef<{ left: number; top: number } | null>(null);

function afterDraw(painted: uPlot): void {
  drawn.value = painted;
  triggerRef(drawn);
}

const plot = usePlot(
  host,
  () => ({
    ...frontOptions(props.objectives, props.isLogarithmic, () => shown.value),
    hooks: { draw: [afterDraw] },
  }),
  computed(() => frontData(props.front, props.objectives)),
);
// A new mark may lie outside the axes; setting the data again works out their ranges afresh.
watch(
  () => props.marks,
  () => plot.value?.setData(plot.value.data),
);

function styleAt(point: Point) {
  if (!drawn.value) return { display: 'none' };
  const { left, top } = placeOf(drawn.value, props.objectives, point);
  return { left: `${left}px`, top: `${top}px` };
}

/** Nearest on the screen rather than along the axis, since a front starts almost upright. */
const hovered = computed(() => {
  const [painted, at] = [drawn.value, pointer.value];
  if (!painted || !at) return null;
  const distances = shown.value.map((point) => {
    const { left, top } = placeOf(painted, props.objectives, point);
    return Math.hypot(left - at.left, top - at.top);
  });
  return shown.value[distances.indexOf(Math.min(...distances))] ?? null;
});
const tipSide = computed(() =>
  (pointer.value?.left ?? 0) > (host.value?.clientWidth ?? 0) / 2 ? 'before' : 'after',
);

function track(event: MouseEvent): void {
  const box = host.value?.getBoundingClientRect();
  if (box) pointer.value = { left: event.clientX - box.left, top: event.clientY - box.top };
}

function choose(event: MouseEvent): void {
  track(event);
  if (props.isSelectable && hovered.value) emit('select', hovered.value);
}
</script>

<template>
  <div
    class="chart"
    :class="{ selectable: isSelectable }"
    role="img"
    :aria-label="`Front of ${formatCount(front.length, 'solution')}: ${objectives.up.label} against ${objectives.across.label}`"
    @pointermove="track"
    @pointerleave="pointer = null"
    @click="choose"
  >
    <div ref="host" class="host" />
    <MarkSymbol
      v-for="{ kind, point } in marks"
      :key="kind"
      class="mark"
      :kind="kind"
      :style="styleAt(point)"
    />
    <template v-if="hovered">
      <span class="mark dot" :style="styleAt(hovered)" />
      <div class="tip small" :class="tipSide" :style="styleAt(hovered)">
        <strong>{{ formatCount(hovered.markerCount, 'marker') }}</strong>
        <template v-for="objective in [objectives.across, objectives.up]" :key="objective.label">
          <p v-if="objective.label !== 'Markers'">
            <span class="muted">{{ objective.label }}</span>
            {{ objective.format(objective.of(hovered)) }}
          </p>
        </template>
      </div>
    </template>
  </div>
</template>

<style scoped>
.chart {
  position: relative;
  height: 23rem;
}

.selectable {
  cursor: pointer;
}

.host {
  position: absolute;
  inset: 0;
}

.mark,
.tip {
  position: absolute;
  pointer-events: none;
}

.mark {
  translate: -50% -50%;
}

.dot {
  width: 12px;
  height: 12px;
  border: 2px solid var(--surface);
  border-radius: 50%;
  background: var(--chart-front);
}

.tip {
  padding: var(--space-2) var(--space-3);
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
  box-shadow: var(--shadow);
  white-space: nowrap;
  translate: 14px 10px;
}

.tip.before {
  translate: calc(-100% - 14px) 10px;
}
</style>
