import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, loadavg, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import type { BenchContext, Figure, Suite } from './suite';
import { editing } from './suites/editing';
import { linkageImputation } from './suites/linkage-imputation';
import { linkageSpeed } from './suites/linkage-speed';
import { paper } from './suites/paper';
import { quality } from './suites/quality';
import { reading } from './suites/reading';
import { scale } from './suites/scale';
import { service } from './suites/service';
import { workbench } from './suites/workbench';

const SUITES: Suite[] = [
  reading,
  paper,
  quality,
  scale,
  linkageImputation,
  linkageSpeed,
  service,
  editing,
  workbench,
];

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

function row({ name, measured, target }: Figure): string {
  const verdict = target ? `${target.text} | ${target.met ? 'met' : '**missed**'}` : ' | ';
  return `| ${name} | ${measured} | ${verdict} |`;
}

/** Prints a suite's table as its figures arrive, and keeps it in bench-results/. */
async function runSuite(suite: Suite, context: BenchContext): Promise<void> {
  const lines: string[] = [];
  const print = (line: string) => {
    lines.push(line);
    console.log(line);
  };
  print(`\n## ${suite.title}\n`);
  print(
    `${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}, load ${loadavg()[0].toFixed(1)}\n`,
  );
  print('| Work | Measured | Target | |\n| --- | --- | --- | --- |');
  for await (const figure of suite.run(context)) print(row(figure));
  writeFileSync(context.result(`${suite.name}.md`), `${lines.join('\n')}\n`);
}

const { values, positionals } = parseArgs({
  options: { quick: { type: 'boolean', default: false } },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !SUITES.some((suite) => suite.name === name));
if (unknown) {
  console.error(
    `There is no suite "${unknown}". Choose from ${SUITES.map(({ name }) => name).join(', ')}.`,
  );
  process.exit(2);
}

const scratch = mkdtempSync(join(tmpdir(), 'snpfront-bench-'));
process.once('exit', () => rmSync(scratch, { recursive: true, force: true }));
process.once('SIGINT', () => process.exit(130));
mkdirSync(join(ROOT, 'bench-results'), { recursive: true });
const context: BenchContext = {
  scratch: (name) => join(scratch, name),
  data: (name) => resolve(ROOT, process.env.SNPFRONT_DATA ?? '../shared/data', name),
  result: (name) => join(ROOT, 'bench-results', name),
  quick: values.quick,
};
for (const suite of SUITES) {
  if (positionals.length === 0 || positionals.includes(suite.name)) await runSuite(suite, context);
}
