import { expect, test } from 'vitest';
import { decodeList } from './list-file';

test.each([
  ['UTF-8 with a BOM', Buffer.from('\uFEFFré1'), 'ré1'],
  ['UTF-16LE', Buffer.from('\uFEFFré1', 'utf16le'), 'ré1'],
  ['UTF-16BE', Buffer.from('\uFEFFré1', 'utf16le').swap16(), 'ré1'],
  ['Latin-1', Buffer.from('ré1', 'latin1'), null],
  ['nothing', Buffer.from('\n'), null],
])('a list file of %s', (_name, bytes, text) => {
  expect(decodeList(bytes)).toBe(text);
});
