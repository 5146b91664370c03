import { resolveOffsetConnection } from '@pothos/plugin-relay';

const SIZES = { defaultSize: 100, maxSize: 10_000 };

/** A page of a list that never changes, making only the items on that page. */
export async function offsetPage<Item>(
  args: PothosSchemaTypes.DefaultConnectionArguments,
  totalCount: number,
  itemAt: (index: number) => Item,
) {
  const page = await resolveOffsetConnection({ args, totalCount, ...SIZES }, ({ offset, limit }) =>
    Array.from({ length: Math.min(limit, totalCount - offset) }, (_, i) => itemAt(offset + i)),
  );
  return { ...page, totalCount };
}
