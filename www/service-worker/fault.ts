/** Why a release could not be kept. The service worker posts it to the open pages. */
export interface Fault {
  why: "storage" | "unreachable" | "missing" | "different";
  /** The file at fault, if one is. */
  path?: string;
}
