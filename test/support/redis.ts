import { spawnSync } from 'node:child_process';
import { freePort, startProcess, temporaryFolder } from './processes.js';

/** Tests on Redis are skipped where it is not installed, but never in CI. */
export const HAS_REDIS = Boolean(process.env.CI) || spawnSync('redis-server', ['--version']).status === 0;

/** A Redis of the test's own, set up as the compose file sets it up. */
export async function startRedis() {
  const port = await freePort();
  const args = ['--port', port, '--bind', '127.0.0.1', '--dir', temporaryFolder(), '--save', ''];
  const start = async () => {
    const server = startProcess('redis-server', [...args, '--appendonly', 'yes', '--appendfsync', 'always']);
    await server.prints(/Ready to accept connections/);
    return server;
  };
  let server = await start();
  return {
    url: `redis://127.0.0.1:${port}`,
    pid: () => server.pid,
    kill: () => server.kill(),
    restart: async () => void (server = await start()),
  };
}
