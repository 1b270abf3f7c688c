// The pages that a first answer does without.

import "./compare.js";
import "./project.js";
import "./sheet.js";
