/** Why a release could not be kept. */
export interface Fault {
  why: "storage" | "unreachable" | "missing" | "different";
  /** The file at fault, if one is. */
  path?: string;
}

/** What the service worker posts to the open pages. */
export interface Report {
  /** Whether the active release's cache is whole. A worker that is still installing does not say. */
  kept?: boolean;
  fault?: Fault;
}
