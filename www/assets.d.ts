declare module "*.css" {
  const text: string;
  export default text;
}

declare module "*.svg" {
  const markup: string;
  export default markup;
}

/** Written in by the build. */
declare const VERSION: string;
/** Whether this build has a service worker. The development server's has none, so that every edit shows. */
declare const OFFLINE: boolean;
/** False in the single file, which has no manual beside it and no address to embed from. */
declare const HOSTED: boolean;
/** The names of the files that carry a hash of their contents, so that a cache can never pair two releases. */
declare const FILES: Record<"light" | "heavy" | "worker", string>;

/** Safari has none. */
declare const scheduler: { postTask(task: () => unknown, options: { priority: string }): Promise<void> } | undefined;
