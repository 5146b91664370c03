import { computed } from 'vue';
import { isDark } from '../shell/theme';
import { tokenColour } from './palette';

const SHADES = 20;
/** ColorBrewer's red to blue, which stays in order under every kind of colour blindness. */
const RED_TO_BLUE = [
  'rgb(215, 48, 39)',
  'rgb(252, 141, 89)',
  'rgb(254, 224, 144)',
  'rgb(171, 217, 233)',
  'rgb(116, 173, 209)',
  'rgb(49, 94, 168)',
];

/** Even shades through colours that are written as rgb(). */
function ramp(stops: string[]): string[] {
  const channels = stops.map((colour) => (colour.match(/[\d.]+/g) ?? []).slice(0, 3).map(Number));
  return Array.from({ length: SHADES }, (_, i) => {
    const place = (i / (SHADES - 1)) * (stops.length - 1);
    const stop = Math.min(stops.length - 2, Math.floor(place));
    const mixed = channels[stop].map((low, j) =>
      Math.round(low + (channels[stop + 1][j] - low) * (place - stop)),
    );
    return `rgb(${mixed.join(', ')})`;
  });
}

/** The theme's colours, for figures. */
export const inks = computed(() => ({
  isDark: isDark.value,
  surface: tokenColour('--surface'),
  sunken: tokenColour('--surface-sunken'),
  line: tokenColour('--line'),
  text: tokenColour('--text'),
  muted: tokenColour('--text-muted'),
  accent: tokenColour('--accent'),
  gene: tokenColour('--chart-knee'),
  coverage: ramp(RED_TO_BLUE),
  ticks: ramp([tokenColour('--line-strong'), tokenColour('--text-muted')]),
  density: ramp([tokenColour('--accent-wash'), tokenColour('--accent-hover')]),
}));

export type Inks = typeof inks.value;
