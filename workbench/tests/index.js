import "./cells.test.js";
import "./drafts.test.js";
import "./selection.test.js";
import "./sheets.test.js";
