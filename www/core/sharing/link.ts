// A calculation in an address.

import { deflate, inflate } from "./compression.js";
import { recordResults } from "../workers/dispatch.js";
import { writeProject } from "../engine/project.js";
import { choicesIn } from "../types/units.js";
import type { Settings } from "../types/settings.js";
import type { Calculation } from "../types/project.js";

/** What mail programs and messengers can be trusted to pass on whole. */
const LONGEST_LINK = 30_000;
const MOST_UNPACKED = 2_000_000;
export const LINK_ROUTE = "#/open/";

/**
 * The fragment that carries `calculation`'s values without its links, the quantities' own units and the design basis.
 * It is `undefined` if that is too long for a link.
 */
export async function toFragment(calculation: Calculation, { units, basis }: Settings): Promise<string | undefined> {
  const recorded = calculation.recorded ?? (await recordResults(calculation, basis));
  const written = writeProject(
    { units: choicesIn(units), basis, calculations: [{ ...calculation, id: undefined, links: undefined, recorded }] },
    {},
  );
  const text = written.ok ? new Blob([JSON.stringify(JSON.parse(written.contents))]) : undefined;
  if (!text || text.size > MOST_UNPACKED) return undefined;
  const packed = await deflate(text);
  if (packed.length > LONGEST_LINK * 0.75) return undefined;
  return (
    LINK_ROUTE +
    btoa(String.fromCharCode(...packed))
      .replaceAll("+", "-")
      .replaceAll("/", "_")
      .replaceAll("=", "")
  );
}

/** The text that a fragment carries, or `undefined` if it is damaged or too large. */
export async function fromFragment(fragment: string): Promise<string | undefined> {
  const code = fragment.slice(LINK_ROUTE.length);
  if (code.length > LONGEST_LINK) return undefined;
  try {
    const packed = Uint8Array.from(atob(code.replaceAll("-", "+").replaceAll("_", "/")), (character) =>
      character.charCodeAt(0),
    );
    const bytes = await inflate(packed);
    return bytes.length > MOST_UNPACKED ? undefined : new TextDecoder().decode(bytes);
  } catch {
    return undefined;
  }
}
