import { Session } from './session';

/** The one field of a mutation, with a fault's message where it has a union. */
export function change(session: Session, field: string, selection = '__typename') {
  return session.get(
    `mutation { ${field} { __typename ${selection} ... on UserError { message } } }`,
  );
}

export async function makeToken(server: { url: string }, maker: Session, isReadOnly = false) {
  const { secret, token } = await change(
    maker,
    `createApiToken(input: { name: "Script", isReadOnly: ${isReadOnly} })`,
    '... on NewApiToken { secret token { id } }',
  );
  return { id: token.id, secret, session: new Session(server, secret) };
}

export async function invite(owner: Session, teamId: string, role = 'VIEWER') {
  const { secret, invitation } = await change(
    owner,
    `createInvitation(input: { teamId: "${teamId}", role: ${role} })`,
    '... on NewInvitation { secret invitation { id } }',
  );
  return { id: invitation.id, secret };
}

export async function idsOf(session: Session) {
  const { user, teams } = await session.get('{ viewer { user { id } teams { id } } }');
  return { userId: user.id, teamId: teams.at(0)?.id };
}

export function share(owner: Session, libraryId: string, teamId: string) {
  return change(owner, `shareLibrary(libraryId: "${libraryId}", teamId: "${teamId}")`);
}

/** The code of the first error, of a response or of a subscription that has thrown. */
export function codeOf(failure: unknown) {
  const { errors = failure, message } = Object(failure);
  return (message ? JSON.parse(message) : errors)[0]?.extensions.code;
}
