import { InputError } from '@snpfront/core';
import { builder } from '../graphql/builder';
import { localId } from '../graphql/global-ids';
import { relabelLibrary, shareLibrary, unshareLibrary } from './library-changes';
import { Library } from './library-schema';

const UpdateLibraryInput = builder.inputType('UpdateLibraryInput', {
  description: 'New labels for a library. Those left out stay as they are.',
  fields: (t) => ({
    id: t.id({ required: true, description: 'The library.' }),
    name: t.string({ description: 'Its new name.' }),
    description: t.string({ description: 'Its new notes.' }),
    tags: t.stringList({ description: 'Replaces its tags.' }),
  }),
});

builder.mutationFields((t) => {
  const share = { libraryId: t.arg.id({ required: true }), teamId: t.arg.id({ required: true }) };
  const archiving = (isArchived: boolean, description: string) =>
    t.field({
      type: Library,
      description,
      args: { id: t.arg.id({ required: true }) },
      resolve: (_, { id }, context) =>
        relabelLibrary(context, localId('Library', id), { isArchived }),
    });
  return {
    updateLibrary: t.field({
      type: Library,
      description: 'Renames, describes or tags a library.',
      errors: { types: [InputError] },
      args: { input: t.arg({ type: UpdateLibraryInput, required: true }) },
      resolve: (_, { input }, context) =>
        relabelLibrary(context, localId('Library', input.id), input),
    }),
    archiveLibrary: archiving(
      true,
      'Hides a library from lists and bars new runs. Deletes nothing.',
    ),
    restoreLibrary: archiving(false, 'Undoes `archiveLibrary`.'),
    shareLibrary: t.field({
      type: Library,
      description: 'Lets another team read a library and start their own runs on it. For owners.',
      errors: { types: [InputError] },
      args: share,
      resolve: (_, { libraryId, teamId }, context) =>
        shareLibrary(context, localId('Library', libraryId), localId('Team', teamId)),
    }),
    unshareLibrary: t.id({
      description:
        "Ends a share, and returns the library's id. The other team's runs on it stop and are hidden. For owners of either team.",
      args: share,
      async resolve(_, { libraryId, teamId }, context) {
        await unshareLibrary(context, localId('Library', libraryId), localId('Team', teamId));
        return libraryId;
      },
    }),
  };
});
