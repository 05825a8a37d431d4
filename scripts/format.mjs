// `npm run format`: lays out every source file as `npm test` wants it.
import { main, run } from './lib/run.mjs';
import { formatters } from './lib/style.mjs';

await main(() => {
  for (const command of formatters) run('npx', ['--no', '--', ...command]);
});
