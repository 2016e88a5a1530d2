import { assertOneOf } from '../../core/base/errors';
import { parseArguments, Status, type Command } from './command';
import { adoptCommand } from './commands/adopt';
import { auditCommand } from './commands/audit';
import { importCommand } from './commands/import';
import { materialCommand } from './commands/material';
import { helpFor, overview } from './help';
import { readManifest } from './ownPackage';
import { print, tell, tellError } from './terminal';

const commands: Readonly<Record<string, Command>> = {
  adopt: adoptCommand,
  import: importCommand,
  material: materialCommand,
  audit: auditCommand,
};

function dispatch(args: readonly string[]): number | Promise<number> {
  const has = (...flags: string[]) => args.some((arg) => flags.includes(arg));
  const [name, ...rest] = args[0] === 'help' ? args.slice(1) : args;
  if (has('--version', '-v')) print(readManifest().version);
  else if (has('--help', '-h') || args[0] === 'help') {
    print(
      name && Object.hasOwn(commands, name) ? helpFor(name, commands[name]!) : overview(commands),
    );
  } else if (name === undefined) {
    tell(overview(commands));
    return Status.badInput;
  } else {
    assertOneOf('command', name, Object.keys(commands), ', or --help');
    const command = commands[name]!;
    return command.run(parseArguments(rest, command.flags));
  }
  return Status.ok;
}

/** Runs the command line, and returns the exit status. */
export async function run(args: readonly string[]): Promise<number> {
  try {
    return await dispatch(args);
  } catch (error) {
    tellError(error);
    return Status.badInput;
  }
}
