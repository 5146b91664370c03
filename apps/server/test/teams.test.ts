import { afterAll, beforeAll, expect, test } from 'vitest';
import { localId } from '../src/graphql/global-ids';
import { isExposed } from '../src/http/same-origin';
import { OWNER, Session } from './session';
import { change, codeOf, idsOf, invite, makeToken } from './team-steps';
import { startTestServer, type TestServer } from './test-server';

const ROLES = '{ viewer { teams { viewerRole } } }';
const PAST = { expiresAt: new Date(0) };

let server: TestServer;
let owner: Session;
let teamId: string;
beforeAll(async () => {
  server = await startTestServer({ publicUrl: 'http://snpfront.example.org' });
  owner = new Session(server);
});
afterAll(() => server.close());

async function signUpWith(name: string, more: object, session = new Session(server)) {
  const email = `${name.toLowerCase()}@example.org`;
  const response = await session.post('/api/auth/sign-up/email', {
    ...OWNER,
    name,
    email,
    ...more,
  });
  return { session, outcome: response.ok ? 'ok' : JSON.parse(await response.text()).code };
}

test.each([
  ['127.0.0.1', null, false],
  ['::1', 'http://localhost:8080', false],
  ['0.0.0.0', null, true],
  ['::', null, true],
  ['127.0.0.1', 'https://snpfront.example.org', true],
])('listening on %s behind %s is exposed: %s', (host, url, expected) => {
  expect(isExposed({ host, publicUrl: url ? new URL(url) : null })).toBe(expected);
});

test("an exposed server's first account needs the setup secret", async () => {
  const { setupSecret } = server;
  expect(await owner.get('{ needsSetupSecret }')).toBe(true);
  expect((await signUpWith('Owner', {})).outcome).toBe('WRONG_SETUP_SECRET');
  expect((await signUpWith('Owner', { setupSecret: 'typo' })).outcome).toBe('WRONG_SETUP_SECRET');
  expect((await signUpWith('Owner', { invitation: '' })).outcome).toBe('INVITATION_ENDED');
  await server.restart();
  expect((await signUpWith('Owner', { setupSecret }, owner)).outcome).toBe('ok');
  expect((await signUpWith('Second', { setupSecret })).outcome).toBe('SIGN_UP_CLOSED');
  expect(await owner.get('{ needsSetupSecret }')).toBe(false);
  ({ teamId } = await idsOf(owner));
});

test('an invitation outlasts a refused sign-up, and admits one of those who use it at once', async () => {
  const { secret: invitation } = await invite(owner, teamId, 'EDITOR');
  const refused = await signUpWith('Editor', { invitation, password: 'short' });
  expect(refused.outcome).toBe('PASSWORD_TOO_SHORT');
  const tries = await Promise.all([1, 2, 3].map((i) => signUpWith(`Editor${i}`, { invitation })));
  const outcomes = tries.map(({ outcome }) => outcome);
  expect(outcomes.toSorted()).toEqual(['INVITATION_ENDED', 'INVITATION_ENDED', 'ok']);
  const { session } = tries[outcomes.indexOf('ok')];
  expect(await session.get(ROLES)).toEqual({ teams: [{ viewerRole: 'EDITOR' }] });
  expect(await server.db.user.count()).toBe(2);
});

test('a revoked or expired invitation admits nobody', async () => {
  const [revoked, expired] = [await invite(owner, teamId), await invite(owner, teamId)];
  await owner.get(`mutation { revokeInvitation(id: "${revoked.id}") }`);
  await server.db.invitation.update({
    where: { id: localId('Invitation', expired.id) },
    data: PAST,
  });
  for (const { secret } of [revoked, expired]) {
    expect(await owner.get(`{ invitation(secret: "${secret}") { role } }`)).toBeNull();
    expect((await signUpWith('Late', { invitation: secret })).outcome).toBe('INVITATION_ENDED');
  }
});

test('an existing account joins a second team, and a member does not use the link up', async () => {
  const { secret } = await invite(owner, teamId);
  const accept = (session: Session) => change(session, `acceptInvitation(secret: "${secret}")`);
  const guest = await server.addPerson('Guest');
  expect((await accept(owner)).__typename).toBe('ConflictError');
  expect((await accept(guest)).__typename).toBe('Team');
  expect((await guest.get(ROLES)).teams).toEqual([
    { viewerRole: 'VIEWER' },
    { viewerRole: 'OWNER' },
  ]);
  expect((await accept(guest)).message).toMatch(/has been used/);

  await change(
    guest,
    `removeMember(teamId: "${teamId}", userId: "${(await idsOf(guest)).userId}")`,
  );
  expect((await guest.get(ROLES)).teams).toEqual([{ viewerRole: 'OWNER' }]);
});

test('of two owners who step down at once, one stays, and the other loses their invitations', async () => {
  const { id } = await change(owner, 'createTeam(name: "Pair")', '... on Team { id }');
  const owners = [owner, await server.addPerson('Partner', { teamId: id, role: 'OWNER' })];
  const invitations = await Promise.all(owners.map((session) => invite(session, id)));
  const members = await Promise.all(
    owners.map(async (session) => `teamId: "${id}", userId: "${(await idsOf(session)).userId}"`),
  );
  const answers = await Promise.all(
    owners.map((session, i) => change(session, `changeRole(${members[i]}, role: VIEWER)`)),
  );
  const types = answers.map(({ __typename }) => __typename);
  expect(types.toSorted()).toEqual(['ConflictError', 'Membership']);

  const last = types.indexOf('ConflictError');
  const leaving = await change(owners[last], `removeMember(${members[last]})`);
  expect(leaving.message).toMatch(/needs an owner/);
  expect(await owners[last].get(`{ team(id: "${id}") { invitations { id } } }`)).toEqual({
    invitations: [{ id: invitations[last].id }],
  });
});

test('secrets are not stored, and a token ends when it expires', async () => {
  const [token, invitation] = [await makeToken(server, owner), await invite(owner, teamId)];
  const rows = [await server.db.apiToken.findMany(), await server.db.invitation.findMany()];
  expect(JSON.stringify(rows)).not.toMatch(new RegExp(`${token.secret}|${invitation.secret}`));

  await change(token.session, `renameTeam(id: "${teamId}", name: "Cattle")`);
  const { apiTokens } = await owner.get('{ viewer { apiTokens { lastUsedAt } } }');
  expect(apiTokens).toEqual([{ lastUsedAt: expect.any(String) }]);
  await server.db.apiToken.updateMany({ data: PAST });
  token.session.cookie = owner.cookie;
  expect(codeOf(await token.session.request(`{ team(id: "${teamId}") { id } }`))).toBe(
    'UNAUTHENTICATED',
  );
  const lasting = await change(owner, 'createApiToken(input: { name: "A", expiresInDays: 731 })');
  expect(lasting.message).toMatch(/from 1 to 730/);
});

test('the activity log says who did what', async () => {
  const { activity } = await owner.get(`{ team(id: "${teamId}") {
    activity(first: 3, actions: [TEAM_RENAMED, MEMBER_JOINED, MEMBER_REMOVED]) {
      nodes { user { name } summary tokenName } } } }`);
  expect(activity.nodes).toEqual([
    { user: { name: 'Owner' }, summary: 'renamed the team to “Cattle”', tokenName: 'Script' },
    { user: { name: 'Guest' }, summary: 'left the team', tokenName: null },
    { user: { name: 'Guest' }, summary: 'joined as a viewer, invited by Owner', tokenName: null },
  ]);
});
