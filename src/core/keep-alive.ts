/** Keeps Node running while the script awaits something that only a wx event can bring. */

const holds = new Set<object>();
let idler: NodeJS.Timeout | undefined;

function update(): void {
  if (holds.size > 0) {
    idler ??= setInterval(() => undefined, 2 ** 30);
  } else {
    clearInterval(idler);
    idler = undefined;
  }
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
