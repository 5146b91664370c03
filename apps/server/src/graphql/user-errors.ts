import { InputError, SettingError } from '@snpfront/core';
import { ConflictError, LimitError } from '../refusals';
import { builder } from './builder';

export const UserError = builder.interfaceRef<Error>('UserError').implement({
  description: 'A fault in the request that the user can mend.',
  fields: (t) => ({
    message: t.exposeString('message', { description: 'What is wrong, and what to do.' }),
  }),
});

builder.objectType(InputError, {
  name: 'InputError',
  description: 'A fault in the request that lies in no one setting.',
  interfaces: [UserError],
});

builder.objectType(SettingError, {
  name: 'SettingError',
  description: 'A run setting that is out of range, or that conflicts with another or the library.',
  interfaces: [UserError],
  fields: (t) => ({
    setting: t.exposeString('setting', { description: 'Its name in `RunSettingsInput`.' }),
    reason: t.exposeString('reason', {
      description: "The phrase that follows the setting's name.",
    }),
  }),
});

builder.objectType(ConflictError, {
  name: 'ConflictError',
  description: 'A sound request that does not fit what is stored, such as removing the last owner.',
  interfaces: [UserError],
});

builder.objectType(LimitError, {
  name: 'LimitError',
  description: "A request that would pass one of the server's limits.",
  interfaces: [UserError],
  fields: (t) => ({
    limit: t.exposeString('limit', { description: 'Which one, such as runsPerTeam.' }),
    maximum: t.exposeFloat('maximum', { description: 'What the server allows.' }),
  }),
});
