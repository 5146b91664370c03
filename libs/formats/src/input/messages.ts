import { formatCount as counted, InputError } from '@snpfront/core';
import type { ReadChoices } from '../library/reader';

export { counted };

/** A fault that another way of reading would settle. Front ends turn `suggestion` into flags or fields. */
export class ChoiceError extends InputError {
  constructor(
    message: string,
    readonly suggestion: ReadChoices,
  ) {
    super(message);
  }
}

/** A fault in the line being read. `forEachLine` adds the file and the line number. */
export class LineFault extends Error {
  constructor(
    message: string,
    readonly suggestion?: ReadChoices,
  ) {
    super(message);
  }
}

export function errorAt(
  file: { name: string },
  line: number | null,
  message: string,
  suggestion?: ReadChoices,
): InputError {
  const text = `${file.name}${line === null ? '' : `, line ${line}`}: ${message}`;
  return suggestion ? new ChoiceError(text, suggestion) : new InputError(text);
}

/** Gives a `LineFault` its place, and leaves any other error as it is. */
export function placed(error: unknown, file: { name: string }, line: number): unknown {
  return error instanceof LineFault ? errorAt(file, line, error.message, error.suggestion) : error;
}

/** A user's text, short and with no control characters to disturb a terminal. */
export function quoted(text: string): string {
  const short = text.length > 60 ? `${text.slice(0, 60)}…` : text;
  return `"${short.replace(/\p{Cc}/gu, ' ')}"`;
}

export function listNames(names: string[]): string {
  return names.slice(0, 40).map(quoted).join(', ') + (names.length > 40 ? ', …' : '');
}

export function workbookTooLarge(file: { name: string }, limit: number, noun: string): InputError {
  const cause = `the workbook holds more than the limit of ${counted(limit, noun)}.`;
  return errorAt(file, null, `${cause} Save the sheet as CSV.`);
}
