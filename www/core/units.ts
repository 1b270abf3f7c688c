import type { Units } from "./types.js";

export const UNITS: Units[] = ["si", "metric-gravity", "us"];
