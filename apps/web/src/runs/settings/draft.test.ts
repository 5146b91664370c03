import { parseSettings } from '@snpfront/core';
import { expect, test } from 'vitest';
import { readDraft, writeDraft } from './draft';
import { settingFacts } from './setting-facts';

test('typed text becomes settings, with BED shifted to 1-based regions', () => {
  expect(
    readDraft({
      markers: ' 3,000 ',
      radius: '1.5Mb',
      minMaf: '',
      include: '"rs1"\r\n\r\n# note\r\nchr2\t99\t200\tgene',
      weights: 'track name=priors\n6 0 500 2.5',
      contigLengths: 'MT\t16569\t5\t60\t61',
    }),
  ).toEqual({
    errors: {},
    settings: {
      markers: 3000,
      radius: 1_500_000,
      include: ['rs1', 'chr2:100-200'],
      weights: [{ contig: '6', from: 1, to: 500, weight: 2.5 }],
      contigLengths: [{ contig: 'MT', length: 16569 }],
    },
  });
});

test('a distance in cM chooses the genetic map, and is shown in cM', () => {
  const { settings } = readDraft({ radius: '2.5 cM', minSpacing: '2kb' });
  expect(settingFacts({ ...parseSettings(settings), distances: 'map' })).toEqual(
    expect.arrayContaining([
      { label: 'Radius', value: '2.5 cM' },
      { label: 'Minimum spacing', value: '2 kb' },
    ]),
  );
  expect(settings.radius).toBe('2.5 cM');
});

test('every faulty field gets its own error', () => {
  const { errors } = readDraft({ markers: '2.5', minMaf: '0,050', weights: '6 0 9 1\n6 10 20' });
  expect(errors).toEqual({
    markers: 'Markers must be a whole number.',
    minMaf: 'Minimum MAF must be a number.',
    weights: expect.stringContaining('Line 2'),
  });
});

test('a fault between fields is reported even at a field left empty', () => {
  expect(readDraft({ solver: 'spea2', deletionShare: '0.5' }).errors).toEqual({
    insertionShare: expect.stringContaining('sum to 1.4'),
  });
});

test('settings of another solver are neither sent nor checked', () => {
  expect(readDraft({ population: 'many' })).toEqual({ settings: {}, errors: {} });
});

test('settings survive the form unchanged', () => {
  const settings = {
    solver: 'spea2',
    budget: 12.5,
    radius: 123_457,
    split: true,
    regions: ['6:100-200'],
    weights: [{ contig: '6', from: 1, to: 500, weight: 0 }],
    contigLengths: [{ contig: '6', length: 900 }],
  };
  expect(readDraft(writeDraft(settings))).toEqual({ settings, errors: {} });
});
