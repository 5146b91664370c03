import { Command } from 'commander';
import { databasePlace, dataDirOption } from './database-place';

async function reset(email: string, flags: { dataDir?: string }): Promise<void> {
  const { resetPassword } = await import('@snpfront/server');
  const password = await resetPassword(databasePlace(flags), email);
  console.error(`The sessions and API tokens of ${email} have ended. The new password is:`);
  console.log(password);
}

export function resetPasswordCommand(): Command {
  return new Command('reset-password')
    .description("give an account a new password; for the server's administrator")
    .argument('<email>', 'the address that the person signs in with')
    .addOption(dataDirOption())
    .action(reset);
}
