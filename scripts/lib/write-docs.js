import { writeFileSync } from "node:fs";
import { loadEngine } from "./engine.js";
import { validationPage } from "./validation.js";

writeFileSync("docs/validation.md", validationPage(await loadEngine()));
