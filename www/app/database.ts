// An IndexedDB store that neither hangs nor stays broken.

import { createStore, type UseStore } from "idb-keyval";

/** Safari has been known never to answer. The wait doubles after each silence, in case the device is only slow. */
const PATIENCE_MS = { first: 4000, most: 32_000 };

type WithStore = <T>(use: (store: UseStore) => Promise<T>) => Promise<T>;

class Connection {
  readonly #open: UseStore;
  readonly #transactions = new Set<IDBTransaction>();
  #database: IDBDatabase | undefined;

  constructor(name: string, table: string) {
    this.#open = createStore(name, table);
  }

  readonly store: UseStore = (mode, use) =>
    this.#open(mode, (store) => {
      const { transaction } = store;
      this.#database = transaction.db;
      this.#transactions.add(transaction);
      for (const end of ["complete", "abort"])
        transaction.addEventListener(end, () => this.#transactions.delete(transaction));
      return use(store);
    });

  /** Also aborts what is under way, since one stuck transaction blocks every later one, in every tab. */
  close(): void {
    for (const transaction of this.#transactions) {
      try {
        transaction.abort();
      } catch {
        // It is already committing, and needs nothing more from the page.
      }
    }
    this.#database?.close();
  }
}

/** Each use settles in good time. It may be run twice, and may take effect even though it rejects. */
export function database(name: string, table: string): WithStore {
  let current: Connection | undefined;
  let patience = PATIENCE_MS.first;

  const drop = (connection: Connection | undefined): void => {
    connection?.close();
    if (connection === current) current = undefined;
  };
  // WebKit freezes a page in the back/forward cache together with its open transactions.
  addEventListener("pagehide", ({ persisted }) => persisted && drop(current));

  const attempt: WithStore = (use) => {
    const connection = (current ??= new Connection(name, table));
    return inTime(use(connection.store), patience).catch((error: unknown) => {
      drop(connection);
      throw error;
    });
  };
  return async (use) => {
    try {
      // A browser may close a connection while the page is in the background, and then a fresh one works.
      const result = await attempt(use).catch((error: unknown) => {
        if (error instanceof Silence) throw error;
        return attempt(use);
      });
      patience = PATIENCE_MS.first;
      return result;
    } catch (error) {
      if (error instanceof Silence) patience = Math.min(2 * patience, PATIENCE_MS.most);
      throw error;
    }
  };
}

class Silence extends Error {}

function inTime<T>(answer: Promise<T>, patience: number): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Silence("storage did not answer")), patience);
    answer.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
