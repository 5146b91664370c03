import type { Line } from './lines';
import { counted } from './messages';

/** The warnings of one reading. */
export class Remarks {
  private readonly notes: string[] = [];
  private readonly lineWarnings = new Map<string, { text: string; count: number }>();

  note(message: string): void {
    this.notes.push(message);
  }

  /** Reports the first line of each kind of oddity, and counts the rest. */
  warn(kind: string, line: Line, message: string): void {
    const known = this.lineWarnings.get(kind);
    if (known) known.count++;
    else this.lineWarnings.set(kind, { text: `Line ${line.number}: ${message}`, count: 1 });
  }

  warnings(): string[] {
    return [
      ...this.notes,
      ...[...this.lineWarnings.values()].map(({ text, count }) =>
        count === 1 ? text : `${text} The same on ${counted(count - 1, 'more line')}.`,
      ),
    ];
  }
}
