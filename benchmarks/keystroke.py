"""From a keystroke in the workbench to the new figures of sheet 1-1, against `import polars`.

Chromium types in a copy of the sheet, with the example country's ten years as its data. The time runs in the page,
from the key going down to the frame that shows the new total.
"""

import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from playwright.sync_api import sync_playwright

ROOT = Path(__file__).parent.parent
EXAMPLE = ROOT / "examples" / "exampleland"
ROUNDS = 15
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


def measure(address):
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
        return [(keystroke(page, str(2 + turn % 8)), *importing_polars()) for turn in range(ROUNDS)]


def main():
    with tempfile.TemporaryDirectory() as scratch:
        shipped = next((ROOT / "worksheets.d").rglob("1-1-reference-approach.def")).read_text("utf-8")
        Path(scratch, "1-1.def").write_text(shipped.replace(FORMULA, f"{FORMULA} * 2"), "utf-8")
        shutil.copy(EXAMPLE / "1-1.csv", scratch)
        shutil.copytree(EXAMPLE / "factors", Path(scratch, "factors"))
        command = [sys.executable, "-m", "gigagram", "edit", Path(scratch, "1-1.def"), "--no-browser"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
            try:
                server.stdout.readline()
                rounds = measure(server.stdout.readline().strip())
            finally:
                server.terminate()
    typed, process, statement = map(statistics.median, zip(*rounds, strict=True))
    print(f"From a keystroke to the new figures of 1-1: {typed:.3f} s, the median of {ROUNDS}")
    print(f"{typed / process:.2f} × a process that imports Polars ({process:.3f} s)")
    print(f"{typed / statement:.2f} × the import statement alone ({statement:.3f} s)")


if __name__ == "__main__":
    main()
