import { Option, type Command } from 'commander';
import type { NewRulesOptions } from '../../node/rules.js';
import { answer, examples, sourcesOf, withCommonFlags, type CommonFlags } from '../options.js';

const work = async () => ({
  ...(await import('../../node/rules.js')),
  ...(await import('../text/rules.js')),
});

function addList(rules: Command): void {
  withCommonFlags(rules.command('list').description('list the rule packs')).action(
    async (flags: CommonFlags) => {
      const { listRules, packsText } = await work();
      const listing = await listRules(sourcesOf(flags));
      answer(flags, listing, () => packsText(listing.packs));
    },
  );
}

function addShow(rules: Command): void {
  const command = rules
    .command('show')
    .description("show a pack's checks, tables, formulas and ratings, and the file of each")
    .argument('<pack>', 'the id of a pack');
  withCommonFlags(command).action(async (id: string, flags: CommonFlags) => {
    const { showRules, packText } = await work();
    const pack = await showRules(id, sourcesOf(flags));
    answer(flags, pack, () => packText(pack));
  });
}

function addNew(rules: Command): void {
  rules
    .command('new')
    .description('write a working pack and catalog, with placeholder figures, to start from')
    .argument('<name>', 'the id of the new pack, such as acme')
    .option('--dir <folder>', 'where to write (default: here)')
    .addOption(
      new Option('--kind <kind>', 'what it judges')
        .choices(['gearbox', 'motor', 'coupling'])
        .default('gearbox'),
    )
    .addOption(new Option('--format <format>', 'output format').choices(['text', 'json']).default('text'))
    .addHelpText('after', examples('rules new acme', 'rules new acme-jaw --kind coupling --dir makers'))
    .action(async (name: string, flags: NewRulesOptions & { format: string }) => {
      const { newRules, newRulesText } = await work();
      const written = await newRules(name, flags);
      answer(flags, written, () => newRulesText(written));
    });
}

export function addRules(program: Command): void {
  const rules = program
    .command('rules')
    .description('list, show, start and check rule packs')
    .addHelpText('after', examples('rules list', 'rules show gearbox --rules house.json', 'rules new acme'));
  for (const add of [addList, addShow, addNew]) add(rules);
}
