/** Decides when the addon looks for objects whose wrappers have been collected. */
import { addon } from './addon.js';

export const collection = { isDue: false };

const afterCollection = new FinalizationRegistry<undefined>(() => {
  watchCollector();
  addon.sweep();
});

/** Sweeps after each full collection, so that a program at rest lets go of its objects too. */
export function watchCollector(): void {
  afterCollection.register({}, undefined);
}

export function noteSweepDue(): void {
  collection.isDue = true;
}

/** A loop that never returns to Node gets no finalizers, so calls sweep as objects pile up. */
export function sweep(): void {
  collection.isDue = false;
  addon.sweep();
}
