// What a first answer does without.

import projectStyles from "../styles/project.css";
import sheetStyles from "../styles/sheet.css";
import { addStyles } from "../styles.js";
import "./compare.js";
import "./project.js";
import "./sheet.js";

export { send } from "./send.js";

addStyles(projectStyles + sheetStyles);
