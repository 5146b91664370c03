// What each kind of caller should get. Both tokens are the owner's. The recipient owns a team
// that the library is shared with.
const all = (outcome: string) => ({
  owner: outcome,
  editor: outcome,
  viewer: outcome,
  token: outcome,
  readOnlyToken: outcome,
  recipient: outcome,
  outsider: outcome,
  nobody: outcome,
});

export type Rule = ReturnType<typeof all>;
export type Caller = keyof Rule;

export const ANYONE = all('ok');
export const CLOSED = all('SIGN_UP_CLOSED');
export const WRITERS = { ...ANYONE, nobody: 'UNAUTHENTICATED', readOnlyToken: 'FORBIDDEN' };
export const SESSIONS = { ...WRITERS, token: 'FORBIDDEN' };

export const READ_LIBRARY = { ...ANYONE, outsider: 'NOT_FOUND', nobody: 'UNAUTHENTICATED' };
export const READ = { ...READ_LIBRARY, recipient: 'NOT_FOUND' };
export const EDIT = { ...READ, viewer: 'FORBIDDEN', readOnlyToken: 'FORBIDDEN' };
export const MANAGE = { ...EDIT, editor: 'FORBIDDEN' };
export const EDIT_LIBRARY = { ...EDIT, recipient: 'FORBIDDEN' };
export const RUN_ON_LIBRARY = { ...EDIT, recipient: 'ok' };
export const MANAGE_LIBRARY = { ...MANAGE, recipient: 'FORBIDDEN' };
