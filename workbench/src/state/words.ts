// The page's own words. They are written in English here, and translated in worksheets.d/translations.

import { batch, signal } from "@preact/signals";
import { ask } from "../api";
import type { Control } from "../protocol";

export const LANGUAGES: Record<string, string> = { en: "English", fr: "Français", es: "Español" };

export const language = signal("en");
export const folder = signal("");
export const controls = signal<Control[]>([]);
export const uploadBytes = signal(0);
const labels = signal(new Map<string, string>());

export function say(english: string, values: Record<string, string | number> = {}): string {
  const text = labels.value.get(english) ?? english;
  return text.replace(/\{(\w+)\}/g, (whole, name: string) => String(values[name] ?? whole));
}

export function preferredLanguage(): string {
  const wanted = [localStorage.getItem("language"), ...navigator.languages.map((tag) => tag.slice(0, 2))];
  return wanted.find((code) => code && code in LANGUAGES) ?? "en";
}

export async function speak(code: string): Promise<void> {
  const words = await ask("words", { language: code });
  document.documentElement.lang = code;
  batch(() => {
    labels.value = new Map(Object.entries(words.labels));
    folder.value = words.folder;
    controls.value = words.options;
    uploadBytes.value = words.uploadBytes;
    language.value = code;
  });
  localStorage.setItem("language", code);
}
