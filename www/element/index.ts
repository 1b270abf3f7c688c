// dist/jiban-calc.js. It defines the elements and exports nothing, so their classes stay private.

import "./jiban-calc.js";
import "./live/jiban-value.js";
import { findAppBeside } from "./report/open-link.js";

findAppBeside(import.meta.url);
