// CodeMirror, with colours, completion, hover and faults from the server. It knows nothing of the language.

import {
  acceptCompletion,
  autocompletion,
  closeBrackets,
  closeBracketsKeymap,
  type CompletionContext,
  moveCompletionSelection,
  selectedCompletion,
} from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentLess, indentMore, isolateHistory } from "@codemirror/commands";
import { bracketMatching, type IndentContext, indentService } from "@codemirror/language";
import { type Diagnostic, lintGutter, lintKeymap, setDiagnostics } from "@codemirror/lint";
import { highlightSelectionMatches, searchKeymap } from "@codemirror/search";
import { EditorState, StateEffect, StateField, type Text } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  EditorView,
  highlightActiveLine,
  hoverTooltip,
  keymap,
  lineNumbers,
} from "@codemirror/view";
import { ask } from "../api";
import { applyFix } from "../commands";
import { type Document, typed } from "../logic/drafts";
import type { Named, Problem, Spot } from "../protocol";
import { goTo, situation } from "../state/bench";
import { update } from "../state/documents";
import { attempt } from "../state/messages";
import { say } from "../state/words";

/** The server counts code points, and CodeMirror the units of UTF-16. */
export function span(text: Text, { line, column, width }: Pick<Spot, "line" | "column" | "width">) {
  const { from, text: letters } = text.line(Math.min(line, text.lines));
  const offset = (count: number) => from + [...letters].slice(0, count).join("").length;
  return { from: offset(column - 1), to: offset(column - 1 + width) };
}

function questionAt(state: EditorState, position: number) {
  const line = state.doc.lineAt(position);
  return { ...situation(), line: line.number, column: [...line.text.slice(0, position - line.from)].length + 1 };
}

function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

const recolour = StateEffect.define<DecorationSet>();
const colouring = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (colours, change) => change.effects.find((each) => each.is(recolour))?.value ?? colours.map(change.changes),
  provide: (field) => EditorView.decorations.from(field),
});

export async function colour(view: EditorView, name: string, cancelled: AbortSignal): Promise<void> {
  const text = view.state.doc;
  const stretches = await ask("colours", { name, content: text.toString() }, cancelled);
  if (view.state.doc !== text) return;
  const marks = stretches.map(([line, column, width, kind]) => {
    const { from, to } = span(text, { line, column, width });
    return Decoration.mark({ class: `colour-${kind}` }).range(from, to);
  });
  view.dispatch({ effects: recolour.of(Decoration.set(marks)) });
}

async function complete(context: CompletionContext) {
  if (!context.explicit && !context.matchBefore(/(?<![\d.])[\p{L}_][\p{L}\d_]*$|\[$|table\($|\b(of|under) [\w.-]*$/u))
    return null;
  const answer = await ask("complete", questionAt(context.state, context.pos)).catch(() => null);
  if (!answer) return null;
  const options = answer.symbols.map(({ kind, name, title, details }) => ({
    label: name,
    detail: title,
    info: details.join("\n") || undefined,
    boost: kind === "column" ? 1 : 0,
  }));
  return { from: span(context.state.doc, answer.word).from, options, validFor: /^[\p{L}\d_]*$/u };
}

/** The selected one, or else the first. */
function takeCompletion(view: EditorView): boolean {
  if (!selectedCompletion(view.state)) moveCompletionSelection(true)(view);
  return acceptCompletion(view);
}

/** A colon opens a block, and an empty line closes it. Otherwise a new line is indented as the last one. */
function indentation(context: IndentContext, position: number): number | undefined {
  if (!context.state.doc.lineAt(position).text.trim()) return 0;
  const opensBlock = /^[^#]*:\s*$/.test(context.lineAt(position, -1).text);
  return opensBlock ? context.lineIndent(position, -1) + context.unit : undefined;
}

/** Whether Tab is meant to indent. Elsewhere, and where the cursor first stands, it moves on through the page. */
function isIndenting({ state }: EditorView): boolean {
  const { empty, head } = state.selection.main;
  return !empty || (head > 0 && !state.sliceDoc(state.doc.lineAt(head).from, head).trim());
}

function description({ name, title, details, place }: Named): HTMLElement {
  const card = element("div", "description", element("div", "", element("b", "", name), ` ${title}`));
  card.append(...details.map((detail) => element("div", "quiet", detail)));
  if (place) {
    const link = card.appendChild(element("button", "link", `${say("Go to its definition")} (F12)`));
    link.onclick = () => attempt(goTo(place));
  }
  return card;
}

const hover = hoverTooltip(async (view, position) => {
  const answer = await ask("hover", questionAt(view.state, position)).catch(() => null);
  if (!answer) return null;
  const { from, to } = span(view.state.doc, answer.word);
  return { pos: from, end: to, above: true, create: () => ({ dom: description(answer.symbol) }) };
});

function goToDefinition({ state }: EditorView): boolean {
  const found = ask("hover", questionAt(state, state.selection.main.head));
  attempt(found.then((answer) => answer?.symbol.place && goTo(answer.symbol.place)));
  return true;
}

export function underline(view: EditorView, problems: Problem[]): void {
  const marks = problems.flatMap(({ place, severity, message, fix, correction }): Diagnostic[] => {
    if (!place) return [];
    const actions = correction ? [{ name: say("Apply"), apply: () => attempt(applyFix(correction)) }] : [];
    return [{ ...span(view.state.doc, place), severity, message: [message, fix].filter(Boolean).join("\n"), actions }];
  });
  view.dispatch(setDiagnostics(view.state, marks));
}

/** Changes as little as it can, which keeps the cursor and the colours where they are. */
export function replaceText(view: EditorView, text: string): void {
  const old = view.state.doc.toString();
  if (old === text) return;
  const shorter = Math.min(old.length, text.length);
  let start = 0;
  let end = 0;
  while (start < shorter && old[start] === text[start]) start++;
  while (start + end < shorter && old.at(-end - 1) === text.at(-end - 1)) end++;
  view.dispatch({
    changes: { from: start, to: old.length - end, insert: text.slice(start, text.length - end) },
    annotations: isolateHistory.of("full"),
  });
}

function phrases(): Record<string, string> {
  return {
    Find: say("Find"),
    Replace: say("Replace with"),
    next: say("next"),
    previous: say("previous"),
    all: say("select all"),
    "match case": say("match case"),
    "by word": say("whole word"),
    replace: say("replace"),
    "replace all": say("replace all"),
  };
}

export function stateFor({ name, origin, disk }: Document): EditorState {
  return EditorState.create({
    doc: origin,
    extensions: [
      lineNumbers(),
      lintGutter(),
      history(),
      highlightActiveLine(),
      highlightSelectionMatches({ wholeWords: true }),
      bracketMatching(),
      closeBrackets(),
      indentService.of(indentation),
      EditorView.lineWrapping,
      colouring,
      hover,
      // Nothing is selected at first, so that Enter still starts a new line and no key has to be held back.
      autocompletion({ override: [complete], selectOnOpen: false, interactionDelay: 0, icons: false }),
      keymap.of([
        { key: "Tab", run: takeCompletion },
        { key: "Tab", run: (view) => isIndenting(view) && indentMore(view) },
        { key: "Shift-Tab", run: (view) => isIndenting(view) && indentLess(view) },
        { key: "F12", run: goToDefinition },
        ...closeBracketsKeymap,
        ...defaultKeymap,
        ...historyKeymap,
        ...searchKeymap,
        ...lintKeymap,
      ]),
      EditorState.readOnly.of(disk?.shipped ?? false),
      EditorState.phrases.of(phrases()),
      EditorState.languageData.of(() => [
        { commentTokens: { line: "#" }, closeBrackets: { brackets: ["(", "[", '"'] } },
      ]),
      EditorView.contentAttributes.of({ "aria-label": name }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) update(name, (file) => typed(file, state.doc.toString()));
      }),
    ],
  });
}
