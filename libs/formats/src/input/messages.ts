import { InputError } from '@snpfront/core';

/** A fault in the line being read. `forEachLine` adds the file and the line number. */
export class LineFault extends Error {}

export function errorAt(file: { name: string }, line: number | null, message: string): InputError {
  return new InputError(`${file.name}${line === null ? '' : `, line ${line}`}: ${message}`);
}

/** A user's text, short and with no control characters to disturb a terminal. */
export function quoted(text: string): string {
  const short = text.length > 60 ? `${text.slice(0, 60)}…` : text;
  return `"${short.replace(/\p{Cc}/gu, ' ')}"`;
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}
