import { signedIn, visible } from '../accounts/access';
import type { Context } from '../services';
import { batched } from './batched';
import { builder } from './builder';
import { decodeGlobalId } from './global-ids';

type Finder = (context: Context, id: { in: string[] }) => Promise<{ id: string }[]>;

const select = { id: true } as const;

/**
 * Finds those of some nodes that the actor may read; a type that is missing here is never found.
 * Not in each type's `findUnique`, where a filter would keep Prisma from joining lookups.
 */
const FINDERS: Partial<Record<string, Finder>> = {
  Team: (context, id) =>
    context.db.team.findMany({ select, where: { id, ...visible.teams(context) } }),
  Library: (context, id) =>
    context.db.library.findMany({ select, where: { id, ...visible.libraries(context) } }),
  LibraryVersion: (context, id) =>
    context.db.libraryVersion.findMany({
      select,
      where: { id, library: visible.libraries(context) },
    }),
  LibraryImport: (context, id) =>
    context.db.libraryImport.findMany({ select, where: { id, team: visible.teams(context) } }),
  Run: (context, id) =>
    context.db.run.findMany({ select, where: { id, ...visible.runs(context) } }),
  Sweep: (context, id) =>
    context.db.sweep.findMany({ select, where: { id, ...visible.runs(context) } }),
  Panel: (context, id) =>
    context.db.panel.findMany({ select, where: { id, ...visible.panels(context) } }),
  Solution: (context, id) =>
    context.db.solution.findMany({ select, where: { id, ...visible.solutions(context) } }),
};

const isReadable = batched(async (context, nodes: readonly { typename: string; id: string }[]) => {
  const readableKeys = new Set<string>();
  for (const [typename, find] of Object.entries(FINDERS)) {
    const ids = nodes.filter((node) => node.typename === typename).map(({ id }) => id);
    if (ids.length === 0 || !find) continue;
    for (const { id } of await find(context, { in: ids })) readableKeys.add(`${typename}:${id}`);
  }
  return nodes.map(({ typename, id }) => readableKeys.has(`${typename}:${id}`));
});

async function ifReadable(context: Context, globalId: string): Promise<string | null> {
  signedIn(context);
  return (await isReadable(context, decodeGlobalId(globalId))) ? globalId : null;
}

builder.queryFields((t) => ({
  node: t.node({
    description: 'Anything by its id; null unless it is yours to see.',
    args: { id: t.arg.id({ required: true }) },
    id: (_, { id }, context) => ifReadable(context, id),
  }),
  nodes: t.nodeList({
    description: 'Like `node`, for several ids.',
    args: { ids: t.arg.idList({ required: true }) },
    ids: (_, { ids }, context) => Promise.all(ids.map((id) => ifReadable(context, id))),
  }),
}));
