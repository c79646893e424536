// A form for the flags that messages ask for, under the names that they have there.

import { type Flags, flagsOf, setFlags } from "../state/flags";
import { dialog } from "../state/messages";
import { say } from "../state/words";
import { closeDialog, Dialog } from "./dialogs";

/** For a message whose fix names one of the flags below, since the page has no command line to pass it on. */
export function OptionsLink({ subject, fix }: { subject: string; fix: string }) {
  if (!fields().some(([flag]) => fix.includes(`--${flag}`))) return null;
  return <button onClick={() => (dialog.value = <Options subject={subject} />)}>{say("Set it under Options")}</button>;
}

/** It shows the flags that are set, since they bear on the figures. */
export function OptionsButton({ subject }: { subject: string }) {
  const given = Object.entries(flagsOf(subject)).map(([flag, value]) => `--${flag} ${value}`);
  return (
    <button
      class={given.length ? "options given" : "options"}
      onClick={() => (dialog.value = <Options subject={subject} />)}
    >
      {given.join(" ") || say("Options")}
    </button>
  );
}

function fields(): [flag: string, meaning: string, choices?: string[]][] {
  return [
    ["decimal", say("The decimal mark, where the numbers do not tell"), [".", ","]],
    ["ignore", say("Columns to pass over, with ; between them")],
    ["by", say("More columns that tell cases apart, with ; between them")],
    ["fill", say("Inputs to interpolate between years, with ; between them")],
    ["estimate", say("Which figure of a range to take"), ["low", "mid", "high"]],
    ["layout", say("The id of the publisher’s layout")],
  ];
}

function Options({ subject }: { subject: string }) {
  const flags = flagsOf(subject);

  function submit(event: Event) {
    event.preventDefault();
    setFlags(subject, Object.fromEntries(new FormData(event.currentTarget as HTMLFormElement)) as Flags);
    closeDialog();
  }

  return (
    <Dialog title={say("Options")}>
      <form onSubmit={submit}>
        {fields().map(([flag, meaning, choices]) => (
          <label class="option">
            <code>--{flag}</code>
            <span>{meaning}</span>
            {choices ? (
              <select name={flag}>
                {["", ...choices].map((each) => (
                  <option selected={each === flags[flag]}>{each}</option>
                ))}
              </select>
            ) : (
              <input name={flag} defaultValue={flags[flag]} />
            )}
          </label>
        ))}
        <footer>
          <button type="button" onClick={closeDialog}>
            {say("Cancel")}
          </button>
          <button class="primary">{say("Apply")}</button>
        </footer>
      </form>
    </Dialog>
  );
}
