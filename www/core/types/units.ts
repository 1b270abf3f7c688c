import type { Units } from "./index.js";

export const UNITS: Units[] = ["si", "metric-gravity", "us"];
