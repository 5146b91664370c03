import { computed, ref, watch, type Ref } from 'vue';

export const ROW_HEIGHT = 34;
export const ROWS_SHOWN = 12;
/** Well under the tallest element that any browser lays out. */
const MOST_PIXELS = 4_000_000;

/**
 * Which of `count` rows a scrolling box shows. The scroll bar maps onto any number of rows, and
 * so may skip some; the wheel and the keys always go row by row.
 */
export function useRowWindow(box: Readonly<Ref<HTMLElement | null>>, count: () => number) {
  const offset = ref(0);
  const lastOffset = computed(() => Math.max(0, count() - ROWS_SHOWN));
  const scrollRange = computed(() => Math.min(MOST_PIXELS, lastOffset.value * ROW_HEIGHT));
  let placedAt = 0;

  function moveTo(rows: number): boolean {
    const before = offset.value;
    offset.value = Math.max(0, Math.min(lastOffset.value, rows));
    if (box.value) {
      box.value.scrollTop = (offset.value / (lastOffset.value || 1)) * scrollRange.value;
      placedAt = box.value.scrollTop;
    }
    return offset.value !== before;
  }
  watch([count, box], () => moveTo(0), { flush: 'post' });

  const KEY_STEPS: Partial<Record<string, number>> = {
    ArrowDown: 1,
    ArrowUp: -1,
    PageDown: ROWS_SHOWN,
    PageUp: -ROWS_SHOWN,
    End: Infinity,
    Home: -Infinity,
  };
  const listeners = {
    scroll(): void {
      if (!box.value || box.value.scrollTop === placedAt) return;
      const { scrollTop, scrollHeight, clientHeight } = box.value;
      const share = Math.max(0, scrollTop / (scrollHeight - clientHeight || 1));
      offset.value = (scrollHeight - clientHeight - scrollTop < 1 ? 1 : share) * lastOffset.value;
      placedAt = scrollTop;
    },
    wheel(event: WheelEvent): void {
      const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? ROW_HEIGHT : 1;
      if (moveTo(offset.value + event.deltaY / unit)) event.preventDefault();
    },
    keydown(event: KeyboardEvent): void {
      const step = KEY_STEPS[event.key];
      if (step && moveTo(offset.value + step)) event.preventDefault();
    },
  };
  const first = computed(() => Math.min(lastOffset.value, Math.round(offset.value)));
  return { first, scrollRange, listeners };
}
