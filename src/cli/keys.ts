import type { Command } from 'commander';
import type { StoreOptions } from './run-keys.js';
import { addSettings, storeOptions } from './service-options.js';

export function registerKeysCommand(program: Command): void {
  const keys = program.command('keys').description("make, list and revoke a server's API keys");
  keys
    .command('create')
    .description('make a key, and print it this once')
    .argument('<name>', 'whose it is; keys of one name share their inspections')
    .option('--admin', 'it sees every inspection, and manages profiles')
    .action(async (name: string, options: StoreOptions & { admin?: true }) => {
      await (await import('./run-keys.js')).runCreate(name, options.admin ? 'admin' : 'supplier', options);
    });
  keys
    .command('list')
    .description('list the keys')
    .action(async (options: StoreOptions) => (await import('./run-keys.js')).runList(options));
  keys
    .command('revoke')
    .description('revoke a key, or all keys of a name')
    .argument('<id|name>')
    .action(async (which: string, options: StoreOptions) => (await import('./run-keys.js')).runRevoke(which, options));
  for (const command of keys.commands) addSettings(command, "The server's store:", storeOptions());
}
