"""From a keystroke in the workbench to the new figures of sheet 1-1, against `import polars`.

Chromium types in a copy of the sheet, with the example country's ten years as its data. The time runs in the page,
from the key going down to the frame that shows the new total.
"""

import shutil
import statistics
import subprocess
import sys
import time

from generate import EXAMPLELAND, ROOT
from playwright.sync_api import sync_playwright
from table import row

FORMULA = "F = A + B - C - D - E"

WATCH = """() => {
  const table = document.querySelector("#result .scroller");
  const totals = () => [...table.querySelectorAll("tr.total")].map((row) => row.textContent).join();
  const before = totals();
  window.taken = new Promise((done) => addEventListener("keydown", ({ timeStamp }) => {
    const changes = new MutationObserver(() => {
      if (totals() === before) return;
      changes.disconnect();
      requestAnimationFrame(() => done(performance.now() - timeStamp));
    });
    changes.observe(table, { subtree: true, childList: true, characterData: true });
  }, { once: true, capture: true }));
}"""


def importing_polars():
    code = "import time; start = time.perf_counter(); import polars; print(time.perf_counter() - start)"
    start = time.perf_counter()
    inside = float(subprocess.run([sys.executable, "-c", code], capture_output=True, check=True).stdout)
    return time.perf_counter() - start, inside


def keystroke(page, digit):
    """The digit replaces the factor that ends the formula, so that the totals move."""
    page.keyboard.press("Shift+ArrowLeft")
    page.evaluate(WATCH)
    page.keyboard.press(digit)
    seconds = page.evaluate("window.taken") / 1000
    page.locator("[aria-busy=true]").wait_for(state="detached")
    # The changed figures glow for a while, and drawing that would slow down what is timed next.
    page.evaluate("Promise.allSettled(document.getAnimations().filter((a) => !a.animationName).map((a) => a.finished))")
    return seconds


def measure(address, rounds):
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(viewport={"width": 1366, "height": 768})
        page.goto(address)
        page.locator("table.figures").wait_for()
        page.locator(".cm-content").focus()
        page.keyboard.press("Control+f")
        page.keyboard.type(f"{FORMULA} * 2\n")
        page.keyboard.press("Escape")
        page.keyboard.press("ArrowRight")
        keystroke(page, "9")
        return [(keystroke(page, str(2 + turn % 8)), *importing_polars()) for turn in range(rounds)]


def keystrokes(folder, rounds=7):
    shipped = next((ROOT / "worksheets.d").rglob("1-1-reference-approach.def")).read_text("utf-8")
    (folder / "1-1.def").write_text(shipped.replace(FORMULA, f"{FORMULA} * 2"), "utf-8")
    shutil.copy(EXAMPLELAND / "1-1.csv", folder)
    shutil.copytree(EXAMPLELAND / "factors", folder / "factors")
    command = [sys.executable, "-m", "gigagram", "edit", folder / "1-1.def", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            server.stdout.readline()
            measured = measure(server.stdout.readline().strip(), rounds)
        finally:
            server.terminate()
    typed, process, statement = map(statistics.median, zip(*measured, strict=True))
    work = f"A keystroke in the workbench, to new figures ({typed:.2f} s)"
    row(work, "time against `import polars`", typed / process, 1)
    row("", "against that statement alone", typed / statement)
