import { Command, CommanderError, Option } from 'commander';
import { createRequire } from 'node:module';
import { description, name, version } from '../../../package.json';
import { reasonOf } from '../node/disk';
import { runCheck, type CheckOptions } from './check';
import { runEffective, type EffectiveOptions } from './effective';
import { runExplain } from './explain';
import { LISTINGS, runList, type ListOptions } from './list';
import { REPORTERS } from './reporters';
import { complain, EXIT } from './terminal';

const format = (choices: readonly string[]) =>
  new Option('--format <format>', 'output format').choices(choices).default('text');

function exitWith(code: number): void {
  process.exitCode = code;
}

const program = new Command(name)
  .description(description)
  .version(version)
  .exitOverride()
  .configureOutput({
    outputError: message =>
      complain(
        message
          .replace(/^error: /, '')
          .trim()
          .replace(/\n/g, ' '),
      ),
  })
  .addHelpText(
    'after',
    '\nExit codes: 0 nothing at or above --fail-on remains, 1 something does, 2 a wrong call or an unreadable path.',
  );

program
  .command('check')
  .description('report mistakes in files and folders')
  .argument('[paths...]', 'files and folders (default: the working folder)')
  .option('--fix', 'apply the fixes whose intent is evident')
  .option('--diff', 'show what --fix would change, and write nothing')
  .option('--staged', 'check the files that are staged for a commit, with their staged text')
  .addOption(format(Object.keys(REPORTERS)))
  .addOption(
    new Option('--fail-on <severity>', 'the lowest severity that gives exit code 1')
      .choices(['error', 'warning', 'never'])
      .default('warning'),
  )
  .action((paths: string[], options: CheckOptions) => exitWith(runCheck(paths, options)));

program
  .command('explain')
  .description('describe a switch or a rule')
  .argument('<name>', 'a switch, its MSBuild property, or a rule id')
  .action((subject: string) => exitWith(runExplain(subject)));

program
  .command('list')
  .description('list or search the known switches')
  .argument('[words...]', 'words that a name or description must hold')
  .option('--workspace', "only this folder's own switches")
  .addOption(new Option('--project <file>', 'only those that this project can read').conflicts('workspace'))
  .addOption(
    new Option('--assembly <paths...>', 'those that these DLLs, folders or .nupkg files read').conflicts([
      'workspace',
      'project',
    ]),
  )
  .addOption(format(Object.keys(LISTINGS)))
  .action((words: string[], options: ListOptions) => exitWith(runList(words, options)));

program
  .command('effective')
  .description('show the values that each project ends up with')
  .argument('[path]', 'a project or a folder', '.')
  .option('--compare <target>', 'show what would change with another target, such as net48')
  .option('--configuration <name>', 'evaluate projects for one configuration, such as Release')
  .option('--include-unknown', 'in JSON, also give the values that are not known, as null')
  .addOption(
    new Option(
      '--environment <file[#name]>',
      'add the variables of a Dockerfile, launch profile, service or container',
    ).conflicts('compare'),
  )
  .addOption(format(['text', 'json']))
  .action((path: string, options: EffectiveOptions) => exitWith(runEffective(path, options)));

program
  .command('lsp')
  .description('run the language server on standard input and output')
  // Editors add flags such as --stdio, which the server reads for itself.
  .allowUnknownOption()
  .allowExcessArguments()
  .action(() => void createRequire(__filename)('./server.js'));

// A reader such as `head` may stop early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') complain(`cannot write the output: ${reasonOf(error)}`);
  process.exit(error.code === 'EPIPE' ? process.exitCode : EXIT.usage);
});

try {
  program.parse();
} catch (error) {
  if (!(error instanceof CommanderError)) complain(reasonOf(error));
  exitWith(error instanceof CommanderError && error.exitCode === 0 ? EXIT.clean : EXIT.usage);
}
