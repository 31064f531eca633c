import type { Command } from 'commander';
import type { WorkerOptions } from './run-service.js';
import { addWorkerOptions } from './service-options.js';

export function registerWorkerCommand(program: Command): void {
  const command = program.command('worker').description('inspect the models that a server has queued in Redis');
  addWorkerOptions(command, 1);
  command.action(async (options: WorkerOptions) => {
    const { runWorker } = await import('./run-service.js');
    await runWorker(options);
  });
}
