import type { Command } from 'commander';
import { reachableUrls } from '../http/addresses.ts';
import { closeOnSignal } from '../operation/shutdown.ts';
import type { RunningServer } from '../server.ts';
import { configFrom, withNetworkOptions, withStorageOptions, type ServerOptions } from './server-options.ts';

function printAddresses({ context, port, localUrl }: RunningServer): void {
  const [best, ...others] = reachableUrls(context.config, port);
  const lines = [
    'Second Chance is running.',
    '',
    `  On this computer:  ${localUrl}`,
    `  For students:      ${best ?? 'no other device can reach this server'}`,
    ...others.map((url) => `                or:  ${url}`),
  ];
  process.stdout.write(`${lines.join('\n')}\n\n`);
}

export function addServeCommand(program: Command): void {
  const command = program.command('serve', { isDefault: true }).description('run the server');
  withNetworkOptions(withStorageOptions(command)).action(async (options: ServerOptions) => {
    const { startServer } = await import('../server.ts');
    const server = await startServer(configFrom(options));
    closeOnSignal(server);
    printAddresses(server);
  });
}
