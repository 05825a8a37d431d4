/** Runs the media benchmarks, each in a process of its own. */
import { execFileSync } from 'node:child_process';

for (const name of ['first-frame', 'cpu', 'seek', 'memory', 'cycles']) {
  execFileSync(process.execPath, [`build/bench/media-${name}.js`], { stdio: 'inherit' });
}
