import { computed, shallowRef } from 'vue';

const LEAST_DRAG = 8;

/** Tells a drag across a chart from a click. Places are in pixels from its left edge. */
export function useDragAcross(onDrag: (left: number, right: number) => void, onClick: () => void) {
  const drag = shallowRef<{ from: number; to: number } | null>(null);
  const band = computed(() => {
    if (!drag.value) return null;
    const { from, to } = drag.value;
    const width = Math.abs(to - from);
    return width < LEAST_DRAG ? null : { left: Math.min(from, to), width };
  });
  return {
    band,
    start: (left: number) => void (drag.value = { from: left, to: left }),
    move: (left: number) => void (drag.value &&= { ...drag.value, to: left }),
    cancel: () => void (drag.value = null),
    finish(): void {
      if (band.value) onDrag(band.value.left, band.value.left + band.value.width);
      else if (drag.value) onClick();
      drag.value = null;
    },
  };
}
