/** Keeps Node running while the script awaits something that only a wx event can bring. */
import { SetAwaited } from '../../../generated/ts/core/dispatch.js';

const holds = new Set<object>();

// Not with one of Node's timers, which a test may have replaced with fakes.
function update(): void {
  SetAwaited(holds.size > 0);
}

/** Returns the function that lets go. */
export function keepAlive(): () => void {
  const hold = {};
  holds.add(hold);
  update();
  return () => {
    holds.delete(hold);
    update();
  };
}

/** Once the main loop has ended, the waits begun before it must not stop the process from ending. */
export function releaseAllHolds(): void {
  holds.clear();
  update();
}
