import { encodeGlobalId, localId } from '../graphql/global-ids';
import { sendJson, type Route } from '../http/route';
import { InputError } from '@snpfront/core';
import { storeUpload } from './uploads';

export const uploadRoute: Route = {
  method: 'POST',
  path: /^\/api\/teams\/([^/]+)\/uploads$/,
  async handle({ request, response, url, parts: [teamId], getContext }) {
    if (request.headers['content-type']?.startsWith('multipart/')) {
      throw new InputError(
        "Send the file's bytes as the body, not a form: curl --data-binary @FILE.",
      );
    }
    const upload = await storeUpload(await getContext(), {
      teamId: localId('Team', teamId),
      fileName: url.searchParams.get('name'),
      statedSize: Number(request.headers['content-length'] ?? 0),
      // A refusal in mid-stream must leave the socket open for the answer.
      content: request.iterator({ destroyOnReturn: false }),
    });
    sendJson(response, 201, { ...upload, id: encodeGlobalId('Upload', upload.id) });
  },
};
