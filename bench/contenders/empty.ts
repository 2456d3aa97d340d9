// What a script costs that has its words and does nothing with them.

import "../support/line.ts";
