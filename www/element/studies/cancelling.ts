// A study that was cancelled is saved as such, so that nothing but its user starts it again.

import type { State, StudyKind } from "../../core/types/index.js";
import { KINDS, listOf } from "../state/study-draft.js";

export function isCancelled({ studies }: State, kind: StudyKind): boolean {
  return listOf(studies, "cancelled").includes(kind);
}

export function withCancelled<Own extends State>(state: Own, kind: StudyKind, cancelled: boolean): Own {
  if (isCancelled(state, kind) === cancelled) return state;
  const kinds = KINDS.filter((other) => (other === kind ? cancelled : isCancelled(state, other)));
  return { ...state, studies: { ...state.studies, cancelled: kinds.length > 0 ? kinds : undefined } };
}
