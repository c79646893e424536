// How one data file is read: the flags that messages ask for, under the names that they have there.

import { ask } from "../api";
import { takeDrafts } from "../commands";
import { choice, inventoryFolder, situation } from "../state/bench";
import { flagsOf, setFlags } from "../state/flags";
import { attempt, dialog } from "../state/messages";
import { controls, say } from "../state/words";
import { type Filled, Form } from "./Dialog";

/** In an inventory, the options of a file are part of its settings. Elsewhere the browser remembers them. */
async function openOptions(file: string): Promise<void> {
  const inInventory = Boolean(inventoryFolder.value);
  const subject = choice.value.inventory ?? file;
  const flags = inInventory ? await ask("options", { ...situation(), name: file }) : flagsOf(subject);

  const fields = controls.value.filter(({ name }) => !inInventory || name in flags);

  async function apply(filled: Filled) {
    const options = Object.fromEntries(fields.map(({ name }) => [name, filled.text(name)]));
    if (inInventory) await takeDrafts(() => ask("setOptions", { ...situation(), name: file, options }));
    else setFlags(subject, options);
  }

  dialog.value = (
    <Form title={say("Options for {name}", { name: file })} action={say("Apply")} onSubmit={apply}>
      {fields.map(({ name: flag, help, choices, takesSeveral }) => (
        <label class="option">
          <code>--{flag}</code>
          <span>
            {help} {takesSeveral && say("Write ; between several.")}
          </span>
          {choices.length ? (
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
    </Form>
  );
}

/** For a message whose fix names one of the flags, since the page has no command line to pass it on. */
export function OptionsLink({ file, fix }: { file: string; fix: string }) {
  if (!controls.value.some(({ name }) => fix.includes(`--${name}`))) return null;
  return <button onClick={() => attempt(openOptions(file))}>{say("Set it under Options")}</button>;
}

/** It shows the flags that only the browser remembers, since they bear on the figures. */
export function OptionsButton({ file }: { file: string }) {
  const given = Object.entries(situation().flags).map(([flag, value]) => `--${flag} ${value}`);
  return (
    <button class={given.length ? "options given" : "options"} onClick={() => attempt(openOptions(file))}>
      {given.join(" ") || say("Options")}
    </button>
  );
}
