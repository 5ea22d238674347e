import type { Command } from 'commander';
import { resolve } from 'node:path';
import { withStorageOptions, type StorageOptions } from './server-options.ts';

export function addBackupCommands(program: Command): void {
  withStorageOptions(program.command('backup'))
    .description('save the whole database to one file, also while the server runs')
    .argument('<file>', 'the file to create')
    .action(async (file: string, { data, databaseUrl }: StorageOptions) => {
      const { backUp } = await import('../backup/back-up.ts');
      await backUp({ dataDir: resolve(data), databaseUrl }, file);
      process.stdout.write(`Saved the database to ${file}.\n`);
    });

  withStorageOptions(program.command('restore'))
    .description('load a backup into SQLite or PostgreSQL; stop the server first')
    .argument('<file>', 'a file made by backup, from either kind of database')
    .option('--replace', 'erase what the database holds now', false)
    .action(async (file: string, { data, databaseUrl, replace }: StorageOptions & { replace: boolean }) => {
      const { restore } = await import('../backup/restore.ts');
      const rows = await restore(file, { dataDir: resolve(data), databaseUrl }, replace);
      process.stdout.write(`Restored ${rows} rows from ${file}.\n`);
    });
}
