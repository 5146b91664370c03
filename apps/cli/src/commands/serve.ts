import { Command, Option } from 'commander';
import { runThreadsOption, wholeNumberBetween } from './service-options';
import { untilStopped } from './until-stopped';

interface ServeFlags {
  host: string;
  port?: number;
  dataDir?: string;
  publicUrl?: string;
  threads?: number;
}

async function serve(flags: ServeFlags): Promise<void> {
  const { startServer } = await import('@snpfront/server');
  const server = await startServer({
    ...flags,
    databaseUrl: process.env.DATABASE_URL || undefined,
  });
  const stopped = untilStopped();
  console.log(`snpfront is ready at ${server.url}`);
  console.error(
    `Its data is in ${server.dataDir ?? 'the database at DATABASE_URL'}. Ctrl-C stops it.`,
  );
  try {
    await Promise.race([stopped, server.failure]);
  } finally {
    await server.close();
  }
}

export function serveCommand(): Command {
  return new Command('serve')
    .description('serve the web client and the GraphQL API, and run jobs')
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .addOption(
      new Option('--port <number>', 'the port; 0 takes any free one (default: 4000)')
        .env('PORT')
        .argParser(wholeNumberBetween(0, 65535)),
    )
    .addOption(
      new Option(
        '--data-dir <directory>',
        'where embedded Postgres keeps its files; unused with DATABASE_URL',
      ).env('SNPFRONT_DATA_DIR'),
    )
    .addOption(
      new Option('--public-url <url>', 'the address that browsers use, behind a proxy').env(
        'SNPFRONT_PUBLIC_URL',
      ),
    )
    .addOption(runThreadsOption())
    .action(serve);
}
