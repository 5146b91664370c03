import { InputError } from '@snpfront/core';

/** base64url, so that an id can stand in a path. */
export function encodeGlobalId(typename: string, id: string | number | bigint): string {
  return Buffer.from(`${typename}:${id}`).toString('base64url');
}

export function decodeGlobalId(globalId: string): { typename: string; id: string } {
  const parts = /^(\w+):([\w-]+)$/.exec(Buffer.from(globalId, 'base64url').toString());
  if (!parts) throw new InputError(`"${globalId}" is not an id from this API.`);
  return { typename: parts[1], id: parts[2] };
}

/** The database's id within a global id of the given type. */
export function localId(typename: string, globalId: string): string {
  const decoded = decodeGlobalId(globalId);
  if (decoded.typename === typename) return decoded.id;
  throw new InputError(`"${globalId}" names a ${decoded.typename}, where a ${typename} is needed.`);
}
