// Design bases, as the page reads and checks them.

import * as wasm from "#light";
import { light } from "./light.js";
import type { BasisDocument, BasisStatement, Refusal } from "../types/index.js";
import type { Settings } from "../types/settings.js";
import { exactJson, isObject } from "./wire.js";

/** By id. */
export const builtInBases: () => Record<string, BasisDocument> = light.sturdy(wasm.bases, {});

/** Checks every section. */
export function checkBasis(settings: Settings): (BasisStatement & { ok: true }) | Refusal {
  return light.guarded(
    () => wasm.checkBasis(exactJson(settings), settings) as (BasisStatement & { ok: true }) | Refusal,
  );
}

/** Whether its values are still to be confirmed, even if one of its sections is faulty. */
export function isUnconfirmed(settings: Settings): boolean {
  const { basis } = settings;
  if (basis === undefined) return false;
  const top = checkBasis({ ...settings, basis: typeof basis === "string" ? basis : { ...basis, calculators: null } });
  return top.ok && !top.confirmed;
}

/** The engine has yet to check it. Throws unless `json` is an object, since a null would pass for the default basis. */
export function parseBasis(json: string): BasisDocument {
  const document: unknown = JSON.parse(json);
  if (!isObject(document)) throw new SyntaxError("not a JSON object");
  return document as unknown as BasisDocument;
}
