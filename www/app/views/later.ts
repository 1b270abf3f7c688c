// What a first answer does without.

import reportStyles from "../report/report.css";
import "../report/view.js";
import projectStyles from "../styles/project.css";
import { addStyles } from "../styles.js";
import "./compare.js";
import "./project.js";

export { send } from "./send.js";

addStyles(projectStyles + reportStyles);
