// The definition or YAML file that is being edited.

import type { EditorState } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { useLayoutEffect, useRef } from "preact/hooks";
import { copyToRevise } from "../commands";
import { FileButton } from "../dialogs/files";
import type { Document } from "../logic/drafts";
import { checks, choice, destination, isShipped, shortName, show, TYPING_PAUSE_MS } from "../state/bench";
import { attempt } from "../state/messages";
import { say } from "../state/words";
import { colour, replaceText, span, stateFor, underline } from "../widgets/editor";
import { OvertakenBanner, Pane, UnsavedMark, useDocument } from "../widgets/Pane";

/** Each file keeps its cursor and what can be undone while another is shown, until its text comes from elsewhere. */
const states = new Map<string, { epoch: number; origin: string; state: EditorState }>();

export function TextPane({ name }: { name: string }) {
  const [file, fault] = useDocument(name);
  const tools = (
    <>
      <span class="file-name">{shortName(name)}</span>
      <UnsavedMark file={file} />
      <span class="tools">
        {!isShipped(name) && <FileButton name={name} />}
        {choice.value.inventory && (
          <button onClick={() => show({ ...choice.value, text: null })}>{say("Close")}</button>
        )}
      </span>
    </>
  );
  return (
    <Pane id="text" title={say("Definition")} tools={tools}>
      {isShipped(name) && (
        <p class="banner">
          <span>{say("This file comes with Gigagram, and stays as it is.")}</span>
          <button class="primary" onClick={() => attempt(copyToRevise(name))}>
            {say("Copy to revise")}
          </button>
        </p>
      )}
      <OvertakenBanner file={file} />
      {file ? <Editor key={`${name} ${file.epoch}`} file={file} /> : <p class="empty">{fault}</p>}
    </Pane>
  );
}

function Editor({ file }: { file: Document }) {
  const parent = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  const { name, content: text, epoch, origin } = file;
  const problems = checks.value?.problems;
  const place = destination.value;

  useLayoutEffect(() => {
    const kept = states.get(name);
    const view = (editor.current = new EditorView({
      state: kept?.epoch === epoch && kept.origin === origin ? kept.state : stateFor(file),
      parent: parent.current ?? undefined,
    }));
    return () => {
      states.set(name, { epoch, origin, state: view.state });
      view.destroy();
    };
  }, []);

  useLayoutEffect(() => {
    const view = editor.current;
    if (!view) return;
    const older = new AbortController();
    replaceText(view, text);
    // Without colours one can still work, and the banner tells of a server that has stopped.
    const recolour = () => void colour(view, name, older.signal).catch(() => undefined);
    // While one types, the figures come first.
    const timer = setTimeout(recolour, view.hasFocus ? TYPING_PAUSE_MS : 0);
    return () => {
      clearTimeout(timer);
      older.abort();
    };
  }, [text]);

  useLayoutEffect(() => {
    if (editor.current) underline(editor.current, problems?.filter((each) => each.place?.file === name) ?? []);
  }, [problems]);

  useLayoutEffect(() => {
    if (place?.file !== name || !editor.current) return;
    const { from, to } = span(editor.current.state.doc, place);
    editor.current.dispatch({
      selection: { anchor: from, head: to },
      effects: EditorView.scrollIntoView(from, { y: "center" }),
    });
    editor.current.focus();
    destination.value = null;
  }, [place]);

  return <div class="editor" ref={parent} />;
}
