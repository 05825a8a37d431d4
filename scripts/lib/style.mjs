// The formatters and linters, as commands for npx.
import { filesIn } from './files.mjs';

const cppFiles = ['src', 'bench', 'test'].flatMap((folder) => filesIn(folder, /\.(cpp|h)$/));

export const formatters = [
  ['prettier', '--log-level=warn', '--write', '.'],
  ['clang-format', '-i', ...cppFiles],
];

export const checks = [
  ['prettier', '--log-level=warn', '--check', '.'],
  ['clang-format', '--dry-run', '--Werror', ...cppFiles],
  ['eslint', '--max-warnings=0', '.'],
  ['tsc'],
];
