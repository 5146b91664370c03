/** Things to close, in the reverse of the order in which they were opened. */
export class Cleanup {
  private readonly steps: (() => unknown)[] = [];
  private closing?: Promise<void>;

  add(step: () => unknown): void {
    this.steps.push(step);
  }

  /** Takes every step even if one fails, and only once. */
  close = (): Promise<void> => (this.closing ??= this.takeSteps());

  private async takeSteps(): Promise<void> {
    const step = this.steps.pop();
    if (!step) return;
    try {
      await step();
    } finally {
      await this.takeSteps();
    }
  }
}

/** Opens something in several steps, and undoes them if a later one fails. */
export async function openWithCleanup<Opened>(
  open: (cleanup: Cleanup) => Promise<Opened>,
): Promise<Opened & { close(): Promise<void> }> {
  const cleanup = new Cleanup();
  try {
    return { ...(await open(cleanup)), close: cleanup.close };
  } catch (error) {
    await cleanup.close();
    throw error;
  }
}
