import uPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import { computed, shallowRef, watch, type Ref, type ShallowRef } from 'vue';
import { isDark } from '../shell/theme';

export type PlotOptions = Omit<uPlot.Options, 'width' | 'height'>;

/** Keeps a uPlot filling `host`. New data repaints it; new options or a new theme rebuild it. */
export function usePlot(
  host: Readonly<Ref<HTMLElement | null>>,
  makeOptions: () => PlotOptions,
  data: Readonly<Ref<uPlot.AlignedData>>,
): Readonly<ShallowRef<uPlot | null>> {
  const plot = shallowRef<uPlot | null>(null);
  const themed = computed(() => ({ isDark: isDark.value, options: makeOptions() }));

  watch(
    [host, themed],
    ([element, { options }], _previous, onCleanup) => {
      if (!element) return;
      const size = () => ({ width: element.clientWidth, height: element.clientHeight });
      const created = new uPlot(
        { legend: { show: false }, ...options, ...size() },
        data.value,
        element,
      );
      const observer = new ResizeObserver(() => created.setSize(size()));
      observer.observe(element);
      plot.value = created;
      onCleanup(() => {
        observer.disconnect();
        created.destroy();
      });
    },
    { flush: 'post' },
  );
  watch(data, (next) => plot.value?.setData(next));
  return plot;
}
