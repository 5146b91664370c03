import type { Library } from '@snpfront/core';
import { loadColumns, type Database } from '@snpfront/database';
import { LRUCache } from 'lru-cache';

/** About 600 MB of columns. */
const CACHED_MARKERS = 12_000_000;

/** A version never changes, so a cached one is never stale. */
export function libraryLoader(db: Database): (versionId: string) => Promise<Library> {
  const cache = new LRUCache<string, Library>({
    maxSize: CACHED_MARKERS,
    sizeCalculation: (library) => library.position.length + 1,
    ignoreFetchAbort: true,
    fetchMethod: (versionId) => loadColumns(db, versionId),
  });
  return (versionId) => cache.forceFetch(versionId);
}
