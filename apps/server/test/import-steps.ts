import { DOCUMENTED } from './operations';
import { collect, type Session } from './session';

type Body = RequestInit['body'];

export async function uploadFile(session: Session, teamId: string, name: string, body: Body) {
  return JSON.parse(await (await session.upload(teamId, name, body)).text()).id;
}

/** Queues a reading, and waits for its outcome. */
export async function finishReading(session: Session, operation: string, input: object) {
  const { id } = await session.get(DOCUMENTED[operation], { input });
  await collect(session.subscribe(DOCUMENTED.FollowImport, { id }));
  return { id, ...(await session.get(DOCUMENTED.ImportOutcome, { id })) };
}

export async function previewFile(session: Session, teamId: string, name: string, body: Body) {
  const uploadIds = [await uploadFile(session, teamId, name, body)];
  return { uploadIds, ...(await finishReading(session, 'Preview', { teamId, uploadIds })) };
}
