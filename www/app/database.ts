// An IndexedDB store that neither hangs nor stays broken.

import { createStore, type UseStore } from "idb-keyval";

/** Safari has been known never to answer. */
const PATIENCE_MS = 4000;

type WithStore = <T>(use: (store: UseStore) => Promise<T>) => Promise<T>;

export function database(name: string, table: string): WithStore {
  let opened: UseStore | undefined;
  return async (use) => {
    try {
      return await use((opened ??= createStore(name, table)));
    } catch (error) {
      // The next try opens the database afresh, in case it was the connection that broke.
      opened = undefined;
      throw error;
    }
  };
}

/** For what the user is kept waiting on. */
export function inTime<T>(answer: Promise<T>): Promise<T> {
  const timeout = new Promise<never>((_, reject) => setTimeout(reject, PATIENCE_MS, new Error("no answer")));
  return Promise.race([answer, timeout]);
}
