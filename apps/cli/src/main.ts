import { Command } from 'commander';
// eslint-disable-next-line @nx/enforce-module-boundaries -- the manifest is in no project
import manifest from '../../../package.json' with { type: 'json' };
import { evaluateCommand } from './commands/evaluate';
import { inspectCommand } from './commands/inspect';
import { optimizeCommand } from './commands/optimize';
import { serveCommand } from './commands/serve';
import { workerCommand } from './commands/worker';
import { exitWith, tolerateClosedPipes } from './output/failure';

const program = new Command('snpfront')
  .description(manifest.description)
  .version(manifest.version)
  .showHelpAfterError('Add --help to see what can be given.');

for (const create of [
  inspectCommand,
  optimizeCommand,
  evaluateCommand,
  serveCommand,
  workerCommand,
]) {
  program.addCommand(create().copyInheritedSettings(program));
}

tolerateClosedPipes();
await program.parseAsync().catch(exitWith);
