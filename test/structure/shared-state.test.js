import { join } from 'node:path';
import test from 'ava';
import { addonSuffix, modules } from '../../scripts/lib/modules.mjs';
import { root } from '../../scripts/lib/run.mjs';
import { isWindows, linuxHost } from '../support/platform.js';
import { skipOnWindows } from '../support/skip.js';
import { runToolSync } from '../support/tools.js';

/** Our own variables that an addon has room for. */
function variablesOf({ name }) {
  const path = join(root, isWindows ? 'build/windows' : 'build', `wxts${addonSuffix(name)}.node`);
  const listing = runToolSync(isWindows ? 'x86_64-w64-mingw32-nm' : 'nm', ['--demangle', '--defined-only', path], {
    encoding: 'utf8',
  });
  return [...listing.matchAll(/^\w+ [bBdDuV] ((?:wxts::|wxEVT_).*)$/gm)].map(([, variable]) => variable);
}

const withSymbols = linuxHost ? test : skipOnWindows('it needs nm, and addons that have not been stripped');

// An inline variable in a header would be two variables, and only one of them would change.
withSymbols("no module's addon has its own copy of another's state", (t) => {
  const mayRepeat = /\(anonymous namespace\)|::(WrapperFile|SetUp)::first$|::ClassOf<.*::shared$/;
  const all = modules.filter(({ hasAddon }) => hasAddon).flatMap((module) => [...new Set(variablesOf(module))]);
  const repeated = all.filter((variable, index) => all.indexOf(variable) !== index);
  t.true(repeated.includes('wxts::SetUp::first'));
  t.deepEqual(
    repeated.filter((variable) => !mayRepeat.test(variable)),
    [],
  );
});
