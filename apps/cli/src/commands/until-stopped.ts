const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const PATIENCE_SECONDS = 30;

function giveUp(): never {
  console.error(`Not stopped after ${PATIENCE_SECONDS} seconds. Unfinished jobs will run again.`);
  process.exit(1);
}

/** Resolves at the first stop signal. Repeats are absorbed, as npm passes on a Ctrl-C a second time. */
export async function untilStopped(): Promise<void> {
  await new Promise((resolve) => STOP_SIGNALS.forEach((signal) => process.on(signal, resolve)));
  setTimeout(giveUp, PATIENCE_SECONDS * 1000).unref();
}
