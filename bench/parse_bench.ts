// A whole parse, beside node:util's parseArgs and the other peers.

import * as arg from "./contenders/arg.ts";
import * as argparse from "./contenders/argparse.ts";
import * as bomb from "./contenders/bomb.ts";
import * as cac from "./contenders/cac.ts";
import * as citty from "./contenders/citty.ts";
import * as commander from "./contenders/commander.ts";
import * as getopts from "./contenders/getopts.ts";
import * as gunshi from "./contenders/gunshi.ts";
import * as mri from "./contenders/mri.ts";
import * as nodeUtil from "./contenders/node_util.ts";
import * as stricli from "./contenders/stricli.ts";
import { canRun } from "./support/contender.ts";
import { prepare, WORKLOADS } from "./support/workloads.ts";

// Imported by name, so that a plain `deno bench` needs no permission.
const CONTENDERS = {
  "@x/argparse": argparse,
  "node:util": nodeUtil,
  "@bomb.sh/args": bomb,
  getopts,
  arg,
  mri,
  commander,
  cac,
  citty,
  gunshi,
  "@stricli/core": stricli,
};

for (const group of Object.keys(WORKLOADS)) {
  for (const [name, contender] of Object.entries(CONTENDERS)) {
    if (!canRun(name, group)) continue;
    const task = await prepare(group, contender);
    const isAsync = task() instanceof Promise;
    Deno.bench({
      name,
      group,
      baseline: contender === argparse,
      fn: isAsync ? async () => void await task() : () => void task(),
    });
  }
}
