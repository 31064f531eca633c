import S3rver from '@20minutes/s3rver';
import { filesIn, onCleanUp, temporaryFolder } from './processes.js';

/** An S3 server of the test's own. It knows only this pair of keys. */
export async function startS3() {
  const directory = temporaryFolder();
  const options = { address: '127.0.0.1', silent: true, directory, configureBuckets: [{ name: 'models' }] };
  let server = new S3rver({ ...options, port: 0 });
  const { port } = await server.run();
  const stop = async () => {
    server.httpServer?.closeAllConnections();
    if (server.httpServer?.listening) await server.close();
  };
  onCleanUp(stop);
  const bucket = {
    url: `http://127.0.0.1:${port}/models/gate`,
    region: 'us-east-1',
    accessKeyId: 'S3RVER',
    secretAccessKey: 'S3RVER',
  };
  return {
    bucket,
    env: { SHAPEGATE_S3: bucket.url, SHAPEGATE_S3_ACCESS_KEY: 'S3RVER', SHAPEGATE_S3_SECRET_KEY: 'S3RVER' },
    objects: () => filesIn(directory).filter((name) => name.endsWith('_object')),
    stop,
    restart: () => (server = new S3rver({ ...options, port })).run(),
  };
}
