/** Runs SWIG on the interface files. */
import { execFile } from 'node:child_process';
import { mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { availableParallelism, tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { filesUnder, hashOf, interfaceFiles, root } from './inputs.js';
import type { InterfaceFile } from './model.js';
import { readInterfaceFile } from './read-xml.js';

const run = promisify(execFile);
const cacheFolder = join(root, 'build', 'swig');

// Each file is wrapped alone, so bases in other files are unknown (401), and SWIG's own dispatch is unused (467, 509).
const options = ['-c++', '-javascript', '-v8', '-w401,467,509', '-Werror', '-Iswig/napi', '-Iswig/interfaces'];

export async function swigVersion(): Promise<string | undefined> {
  const answer = await run('swig', ['-version']).catch(() => undefined);
  return /Version (\S+)/.exec(answer?.stdout ?? '')?.[1];
}

/** Cuts the wrappers out of SWIG's file, and frees them of the macros and helpers that went with the rest. */
function wrappersIn(output: string): string {
  const begin = output.indexOf('\n', output.indexOf('// wxts: begin'));
  const end = output.indexOf('/* -------- TYPE CONVERSION');
  return output
    .slice(begin, end)
    .replace(/[ \t]+$/gm, '')
    .replace(/\n+/g, '\n')
    .replace(/^SWIGINTERN /gm, 'static ')
    .replace(/SWIG_STD_MOVE/g, 'std::move')
    .replace(/^ {2}SwigValueWrapper< (.*) > (arg\d+|result)\b/gm, '  $1 $2')
    .replace(/^( {2}[^=\n]* arg\d+) ;$/gm, '$1{};')
    .replace(/^ {2}([^=\n]+ )result;\n((?: {2}.*\n)*?) {2}result = /gm, '$2  $1result = ')
    .replace(/^static void _wrap_/gm, '\n$&')
    .trim();
}

async function wrap(file: string, scratch: string): Promise<InterfaceFile> {
  const name = basename(file, '.i');
  const stem = join(scratch, file.replaceAll('/', '.'));
  const [xml, cpp] = [`${stem}.xml`, `${stem}.cpp`];
  try {
    await run('swig', [...options, '-module', name, '-xmlout', xml, '-o', cpp, file], { cwd: root });
    return readInterfaceFile(file, await readFile(xml, 'utf8'), wrappersIn(await readFile(cpp, 'utf8')));
  } catch (cause) {
    const { stderr, message } = cause as Error & { stderr?: string };
    throw new Error(`${file}: ${stderr ?? message}`, { cause });
  }
}

/** Wrapping every file takes too long for a one-line change, so each result is kept under the hash of its inputs. */
async function wrapCached(file: string, scratch: string, tools: string): Promise<InterfaceFile> {
  const key = tools + hashOf([file]);
  const path = join(cacheFolder, `${file.replaceAll('/', '.')}.json`);
  const cached = JSON.parse(await readFile(path, 'utf8').catch(() => '{}')) as { key?: string; wrapped: InterfaceFile };
  if (cached.key === key) return cached.wrapped;
  const wrapped = await wrap(file, scratch);
  await writeFile(path, JSON.stringify({ key, wrapped }));
  return wrapped;
}

export async function wrapAll(): Promise<InterfaceFile[]> {
  await mkdir(cacheFolder, { recursive: true });
  const tools = `${await swigVersion()} ${hashOf([...filesUnder('swig/napi'), ...filesUnder('swig/typescript')])}`;
  const scratch = await mkdtemp(join(tmpdir(), 'wxts-swig-'));
  try {
    const queue = interfaceFiles();
    const files: InterfaceFile[] = [];
    const work = async (): Promise<void> => {
      for (let file = queue.shift(); file !== undefined; file = queue.shift())
        files.push(await wrapCached(file, scratch, tools));
    };
    await Promise.all(Array.from({ length: availableParallelism() }, work));
    return files.sort((a, b) => (a.path < b.path ? -1 : 1));
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}
