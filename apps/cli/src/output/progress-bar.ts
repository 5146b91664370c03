const CLEAR_LINE = '\r\x1b[2K';
const REDRAW_MS = 100;
const BAR_WIDTH = 24;

/** `share` is from 0 to 1. */
export type ReportProgress = (share: number, detail?: string) => void;

/** Shows a bar while `work` runs, if standard error is a terminal, and then erases it. */
export async function withProgress<Result>(
  label: string,
  work: (report: ReportProgress) => Promise<Result>,
): Promise<Result> {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === 'dumb') return work(() => undefined);

  const startedAt = Date.now();
  let state = { share: 0, detail: '' };
  function draw(): void {
    const bar = '█'.repeat(Math.round(state.share * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
    const percent = String(Math.floor(state.share * 100)).padStart(3);
    const seconds = Math.floor((Date.now() - startedAt) / 1000);
    const text = `${label} ${bar} ${percent}%  ${seconds} s  ${state.detail}`;
    // A line that wraps cannot be erased.
    stderr.write(CLEAR_LINE + text.slice(0, (stderr.columns || 80) - 1));
  }
  draw();
  const timer = setInterval(draw, REDRAW_MS);
  try {
    return await work((share, detail = '') => {
      state = { share: Math.min(1, Math.max(0, share)), detail };
    });
  } finally {
    clearInterval(timer);
    stderr.write(CLEAR_LINE);
  }
}
