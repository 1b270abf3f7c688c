// dist/jiban-calc.js. It defines the element and exports nothing, so the class stays private.

import "./jiban-calc.js";
import { findAppBeside } from "./report/open-link.js";

findAppBeside(import.meta.url);
