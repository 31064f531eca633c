// Sends one large model through the built service, and prints the memory that this takes:
//   npx tsx bench/large-upload.ts [MEGABYTES]
import { openAsBlob, statSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { cleanUp, temporaryFolder } from '../test/support/processes.js';
import { EXAMPLE, startService } from '../test/support/service.js';
import { largeModel } from './support/large-model.js';
import { megabytesOf, printTable } from './support/service-figures.js';

const megabytes = Number(process.argv[2] ?? 500);

try {
  const path = join(temporaryFolder(), 'large.stp');
  await writeFile(path, largeModel(String(EXAMPLE), megabytes));
  const { client, pid, inspect } = await startService('redis');
  await inspect();
  const before = megabytesOf(pid);
  const criteria = { criteria: [{ criterion: 'short_length_edge' }] };
  const { id } = await client.submit({ model: await openAsBlob(path), criteria });
  const { status, error } = await client.waitUntilEnded(id);
  if (status !== 'completed') throw new Error(error?.detail);
  const { model } = await client.getReport(id);
  let downloaded = 0;
  for await (const chunk of (await client.downloadReport(id, 'part59')).body as AsyncIterable<Uint8Array>) {
    downloaded += chunk.length;
  }
  printTable([
    {
      'upload, MB': Math.round(statSync(path).size / 1e6),
      faces: model.counts.faces,
      'Part 59 download, MB': Math.round(downloaded / 1e6),
      'API before, MB': before,
      'API at its peak, MB': megabytesOf(pid, 'VmHWM'),
      'client at its peak, MB': megabytesOf(process.pid, 'VmHWM'),
    },
  ]);
} finally {
  await cleanUp();
}
