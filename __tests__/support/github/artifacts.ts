import { randomUUID } from 'node:crypto';
import { inflateRawSync } from 'node:zlib';
import { reply } from './replies.ts';

export const artifactPath = /^\/(?:twirp|blobs)\//;

/** The unsigned JWT from which @actions/artifact reads the ids of the run and the job. */
export function runtimeToken(runId) {
  const parts = [{ alg: 'none' }, { scp: `Actions.Results:${runId}:job` }];
  return `${parts.map((part) => Buffer.from(JSON.stringify(part)).toString('base64url')).join('.')}.`;
}

/** `{path: text}`. Sizes come from the central directory, since a streamed zip has none in its local headers. */
function unzip(zip) {
  const files = {};
  let entry = zip.readUInt32LE(zip.lastIndexOf('PK\x05\x06') + 16);
  while (zip.toString('latin1', entry, entry + 4) === 'PK\x01\x02') {
    const [nameLength, extraLength, commentLength] = [28, 30, 32].map((at) => zip.readUInt16LE(entry + at));
    const header = zip.readUInt32LE(entry + 42);
    const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
    const data = zip.subarray(start, start + zip.readUInt32LE(entry + 20));
    const isStored = zip.readUInt16LE(entry + 10) === 0;
    files[zip.toString('utf8', entry + 46, entry + 46 + nameLength)] = String(
      isStored ? data : inflateRawSync(data),
    );
    entry += 46 + nameLength + extraLength + commentLength;
  }
  return files;
}

const twirpError = (status, code, msg) => reply(status, { code, msg });

const methods = {
  CreateArtifact(state, runId, { name }) {
    if (state.artifacts.some((artifact) => artifact.runId === runId && artifact.name === name)) {
      return twirpError(
        409,
        'already_exists',
        'an artifact with this name already exists on the workflow run',
      );
    }
    const key = randomUUID();
    state.uploads.set(key, { runId, name, blocks: new Map() });
    // On an IP address, Azure's client expects /account/container/blob.
    return reply(200, { ok: true, signed_upload_url: `${state.apiUrl}/blobs/artifacts/${key}` });
  },

  FinalizeArtifact(state, runId, { name, size }) {
    const upload = [...state.uploads.values()].findLast((one) => one.runId === runId && one.name === name);
    if (upload?.zip?.length !== Number(size)) return twirpError(404, 'not_found', 'no upload of that size');
    if (!upload.id) {
      upload.id = state.nextId++;
      state.artifacts.push({ id: upload.id, runId, name, files: unzip(upload.zip) });
    }
    return reply(200, { ok: true, artifact_id: String(upload.id) });
  },
};

function storeBlob(upload, { query }, bytes) {
  if (!upload) return reply(404, '');
  if (query.comp === 'block') {
    upload.blocks.set(query.blockid, bytes);
  } else {
    const ids = [...bytes.toString().matchAll(/<Latest>([^<]*)</g)];
    upload.zip = Buffer.concat(ids.map(([, id]) => upload.blocks.get(id)));
  }
  return reply(201, '');
}

/** The results service, and the blob store to which it sends uploads. */
export function handleArtifacts(state, request, bytes) {
  const last = request.path.split('/').at(-1);
  if (request.path.startsWith('/blobs/')) return storeBlob(state.uploads.get(last), request, bytes);
  if (!Object.hasOwn(methods, last)) return twirpError(404, 'bad_route', `no method ${last}`);
  const body = JSON.parse(bytes.toString());
  const runId = Number(body.workflow_run_backend_id);
  if (request.headers.authorization !== `Bearer ${runtimeToken(runId)}`) {
    return twirpError(401, 'unauthenticated', 'the token is not for this run');
  }
  return methods[last](state, runId, body);
}
