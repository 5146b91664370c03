import { onScopeDispose, ref, watch, type Ref } from 'vue';
import { paintCanvas, type Figure } from './painter';

export function useWidth(element: Readonly<Ref<HTMLElement | null>>): Readonly<Ref<number>> {
  const width = ref(0);
  watch(element, (observed, _previous, onCleanup) => {
    if (!observed) return;
    const observer = new ResizeObserver(() => (width.value = observed.clientWidth));
    observer.observe(observed);
    onCleanup(() => observer.disconnect());
  });
  return width;
}

/** Keeps `figure` painted on `canvas`, at most once a frame. */
export function useFigure(
  canvas: Readonly<Ref<HTMLCanvasElement | null>>,
  figure: Readonly<Ref<Figure>>,
): void {
  let frame = 0;
  watch([canvas, figure], () => {
    frame ||= requestAnimationFrame(() => {
      frame = 0;
      if (!canvas.value || figure.value.width === 0) return;
      paintCanvas(canvas.value, figure.value, devicePixelRatio);
    });
  });
  onScopeDispose(() => cancelAnimationFrame(frame));
}
