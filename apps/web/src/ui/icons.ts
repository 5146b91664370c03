const RING = 'M8 1.75a6.25 6.25 0 1 0 0 12.5 6.25 6.25 0 0 0 0-12.5Z';
const TRAY = 'M2.5 10.5v3h11v-3';

/** Strokes on a 16 by 16 grid. */
export const ICON_PATHS = {
  alert: 'M8 2 1.5 13.5h13ZM8 6.5v3M8 11.5v.01',
  ban: `${RING}M3.6 3.6l8.8 8.8`,
  check: 'm3 8.5 3.5 3.5L13 4.5',
  clock: `${RING}M8 4.75V8l2 1.5`,
  close: 'm4 4 8 8M12 4l-8 8',
  contrast: `${RING}v12.5M8 5h5.2M8 8h6M8 11h5.2`,
  down: 'm4 6 4 4 4-4',
  download: `${TRAY}M8 2.5V10M5 7l3 3 3-3`,
  front: 'M2 2v12h12M4.5 11.5C5.5 7 8 5 13.5 4.5',
  info: `${RING}M8 7.5V11M8 5v.01`,
  left: 'm10 4-4 4 4 4',
  lock: 'M3.5 7h9v6.5h-9ZM5.5 7V5a2.5 2.5 0 0 1 5 0v2',
  play: 'M4.5 3v10l8-5Z',
  right: 'm6 4 4 4-4 4',
  upload: `${TRAY}M8 10V2.5M5 5.5l3-3 3 3`,
} as const;

export type IconName = keyof typeof ICON_PATHS;
