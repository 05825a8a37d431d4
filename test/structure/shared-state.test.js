import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import test from 'ava';
import { addonSuffix, modules } from '../../scripts/lib/modules.mjs';
import { root } from '../../scripts/lib/run.mjs';

/** Our own variables that an addon has room for. */
function variablesOf({ name }) {
  const path = join(root, 'build', `wxts${addonSuffix(name)}.node`);
  const listing = execFileSync('nm', ['--demangle', '--defined-only', path], { encoding: 'utf8', maxBuffer: 1 << 26 });
  return [...listing.matchAll(/^\w+ [bBdDuV] ((?:wxts::|wxEVT_).*)$/gm)].map(([, variable]) => variable);
}

// An inline variable in a header would be two variables, and only one of them would change.
test("no module's addon has its own copy of another's state", (t) => {
  const mayRepeat = /\(anonymous namespace\)|::(WrapperFile|SetUp)::first$|::ClassOf<.*::shared$/;
  const all = modules.filter(({ hasAddon }) => hasAddon).flatMap((module) => [...new Set(variablesOf(module))]);
  const repeated = all.filter((variable, index) => all.indexOf(variable) !== index);
  t.true(repeated.includes('wxts::SetUp::first'));
  t.deepEqual(
    repeated.filter((variable) => !mayRepeat.test(variable)),
    [],
  );
});
