"""The public view of an inventory: confidential figures stay in the totals, and are nowhere else.

The view holds only what is known to be safe. A sheet that has anything to do with a confidential category is
left out whole, and so are the warnings, which quote the data.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace

import polars as pl

from dsl.model import KEYS, Row
from dsl.text import GAS, TOTAL, YEAR, DataError, Diagnostic, Findings, error, fold, listed, periods, phrase, suggestion
from interpreter.analysis.annexes import DEFAULT_FACTOR, methods_table
from interpreter.inventory import COMPLETENESS, Summary, counts_in
from interpreter.messages import TREND, Appendix, Remark, is_on_acceptance
from interpreter.running import Run
from interpreter.running.inventory import apply_acceptances
from interpreter.series import FLAGS_TYPE, flags_of

_WITHOUT_FIGURES = (COMPLETENESS, "methods", "notation_keys", "keys_without_reason", "key_summary")
_SHARES_OF_ALL = ("cumulative", "_share", "level_2", "variance")
"""Parts of the names of columns from which a hidden line's figure can be worked out."""
_SHOWN = ""
"""Stands for the confidential category of a figure that is in none."""
_HIDDEN = "C: confidential. These figures are counted in every total."
_LEFT_OUT = "Sheets with confidential figures are not shown: {sheets}. The summary counts them."
_NO_WARNINGS = "A public result does not show its warnings, since they quote the data."


@dataclass(frozen=True, eq=False)
class HiddenFigures:
    activity: frozenset[str]
    """The categories whose activity data and implied factors are hidden. Hidden emissions hide these too."""
    categories: frozenset[str]
    """The categories whose emissions are hidden."""
    cells: pl.DataFrame
    """The case, `category` and `gas` of each hidden figure of the summary, as text. Among them are the totals that
    hold a confidential figure and nothing else."""


def hidden_figures(run: Run) -> HiddenFigures:
    """What `confidential:` in inventory.yaml hides. Raises `DataError` if it names an unknown category."""
    return _Disclosure(run).hidden


def public_view(run: Run) -> Run:
    """The run as it may be published. It has no warnings, unless nothing is confidential."""
    if not any(run.options.confidential):
        return run
    disclosure = _Disclosure(run)
    withheld = disclosure.withheld_sheets
    if run.focus in withheld:
        message = phrase("sheet {sheet} has confidential figures, so it has no public form", sheet=run.focus)
        raise DataError([error("confidential", message, None, phrase("leave out --sheet, or --public"))])

    tables = {table.id: disclosure.public_table(table) for table in run.appendices}
    main = run.main_appendix and tables[run.main_appendix.id]
    if run.main_appendix and not main:
        message = phrase("the table {table} has no public form", table=run.main_appendix.id)
        raise DataError([error("confidential", message, None, phrase("leave out --table, or --public"))])

    # A reason may quote a figure, and a percentage of the total may be that of a hidden line.
    remarks = [remark for remark in run.remarks if not is_on_acceptance(remark) and "}%" not in remark.template]
    remarks.append(Remark(_HIDDEN))
    if withheld:
        remarks.append(Remark(_LEFT_OUT, {"sheets": ", ".join(sorted(withheld))}))
    if run.warnings or run.accepted:
        remarks.append(Remark(_NO_WARNINGS))
    return replace(
        run,
        evaluated={name: result for name, result in run.evaluated.items() if name not in withheld},
        links={key: pairs for key, pairs in run.links.items() if key[0] not in withheld},
        options=replace(run.options, settings={}),
        summary=disclosure.public_summary(),
        appendices=tuple(filter(None, tables.values())),
        main_appendix=main,
        remarks=tuple(remarks),
        warnings=(),
        accepted=(),
        acceptances=(),
    )


def disclosure_warnings(run: Run) -> tuple[Diagnostic, ...]:
    """What to tell whoever publishes a run: which hidden figures can be worked out. None of them quotes a figure."""
    findings = Findings()
    if not any(run.options.confidential):
        fix = phrase("name the categories under 'confidential:' in inventory.yaml")
        findings.warning("confidential", phrase("nothing is hidden, since no category is confidential"), None, fix)
        return apply_acceptances(run, findings).warnings
    _Disclosure(run).check(findings)
    if run.warnings:
        message = phrase("the warnings on the data are not shown, since they may quote a confidential figure")
        findings.warning("confidential", message, None, phrase("run the inventory without --public to read them"))
    return apply_acceptances(replace(run, warnings=()), findings).warnings


def _named_categories(summary: Summary, codes: Iterable[str]) -> list[Row]:
    """A code may be spelt 2A1 or 2.A.1."""
    rows = {fold(row.id): row for row in summary.categories.rows if not row.without}
    found = []
    for code in codes:
        row = rows.get(fold(code.replace(".", "")))
        if row is None:
            message = phrase("'confidential:' names {code}, which is no category of this summary", code=code)
            fix = suggestion(code, (row.id for row in rows.values()), phrase("correct the code in inventory.yaml"))
            raise DataError([error("confidential", message, None, fix)])
        found.append(row)
    return found


class _Disclosure:
    """What the figures of one run give away."""

    def __init__(self, run: Run) -> None:
        assert run.summary
        self._run = run
        self._summary = summary = run.summary
        self._keys = [*summary.cases, "category", GAS]
        self._rows = summary.rows["category"]
        self._activity = _named_categories(summary, run.options.confidential.activity)
        self._emissions = _named_categories(summary, run.options.confidential.emissions)
        self._cells = summary.reported_cells()
        self.withheld_sheets = self._sheets_to_withhold()
        self._lines = self._lines_of_summary()
        self.hidden = HiddenFigures(
            frozenset(self._within([*self._activity, *self._emissions])),
            frozenset(self._within(self._emissions)),
            self._named(self._lines.filter("is_hidden")),
        )

    def _within(self, named: Collection[Row]) -> set[str]:
        """Those categories and all below them."""
        ids = {row.id for row in named}
        return {row.id for row in self._rows if ids & {row.id, *row.groups}}

    def _around(self, named: Collection[Row]) -> set[str]:
        """Those categories, and all below and above them."""
        return self._within(named) | {group for row in named for group in row.groups}

    def _sheets_to_withhold(self) -> set[str]:
        """Those that report in or around a confidential category, and all that links join to them."""
        concerned = self._around([*self._activity, *self._emissions])
        codes = [code for code, row in enumerate(self._rows) if row.id in concerned]
        sheets = set(self._cells.filter(pl.col("category").is_in(codes))["sheet"])
        pairs = [{sheet, link.sheet} for sheet, _, link in self._run.links]
        while True:
            joined = sheets.union(*(pair for pair in pairs if pair & sheets))
            if joined == sheets:
                return sheets & set(self._run.evaluated)
            sheets = joined

    def _owner(self, row: Row) -> str:
        """The widest category with confidential emissions that holds this one."""
        named = {owner.id for owner in self._emissions}
        return next((name for name in (*row.groups, row.id) if name in named), _SHOWN)

    def _counted_in(self, row: Row) -> list[int]:
        """The codes of a category and of the lines that add it up, narrowest first."""
        categories = self._summary.categories
        is_memo = categories.is_memo(row.id)
        names = [name for name in (row.id, *reversed(row.groups)) if categories.is_memo(name) == is_memo]
        if is_memo:
            return [categories.codes[name] for name in names]
        names += [total.id for total in self._summary.second_totals if counts_in(total, row)]
        return [*(categories.codes[name] for name in names), len(self._rows) - 1]

    def _lines_of_summary(self) -> pl.DataFrame:
        """For each line of the summary, the `owners` of the figures in it, and what becomes of it."""
        summary = self._summary
        gases = summary.rows[GAS]
        in_categories = pl.Series([self._counted_in(row) for row in self._rows[:-1]], dtype=pl.List(pl.UInt32))
        totals = [(code, row.id) for code, row in enumerate(gases) if row.is_group]
        in_gases = [
            [code, *(total for total, name in totals if gas.id in summary.potentials and name in (*gas.names, TOTAL))]
            for code, gas in enumerate(gases)
        ]
        owners = pl.Series([self._owner(row) for row in self._rows])

        cells = self._cells.filter("is_counted")
        cells = cells.with_columns(
            owner=owners.gather(cells["category"]),
            category=in_categories.gather(cells["category"]),
            gas=pl.Series(in_gases, dtype=pl.List(pl.UInt32)).gather(cells[GAS]),
        )
        for axis in ("category", GAS):
            cells = cells.explode(axis)
        held = cells.group_by(self._keys).agg(
            owners=pl.col("owner").filter(pl.col("emissions") != 0).unique().sort(),
            is_stated=pl.col("sheet").is_in(list(self.withheld_sheets)).any(),
        )
        lines = summary.frame.with_columns(owner=owners.gather(summary.frame["category"]))
        lines = lines.join(held, on=self._keys, how="left", maintain_order="left")
        has_number = pl.col("emissions").is_not_null() | pl.col("co2e").is_not_null()
        is_alone = (pl.col("owners").list.len() == 1) & (pl.col("owners").list.first() != _SHOWN)
        is_hidden = has_number & ((pl.col("owner") != _SHOWN) | is_alone.fill_null(False))
        return lines.with_columns(is_hidden=is_hidden, is_stated=pl.col("is_stated").fill_null(False))

    def _named(self, lines: pl.DataFrame) -> pl.DataFrame:
        summary = self._summary
        cases = [values.gather(lines[key]).alias(key) for key, values in summary.cases.items()]
        rows = [pl.Series(axis, [row.id for row in rows]).gather(lines[axis]) for axis, rows in summary.rows.items()]
        return pl.DataFrame([*cases, *rows])

    def public_summary(self) -> Summary:
        summary = self._summary
        is_hidden = self._lines["is_hidden"]
        frame = summary.frame
        for name in summary.columns:
            is_figure = is_hidden & frame[name].is_not_null()
            flags = pl.when(is_figure).then(pl.lit(KEYS["C"], FLAGS_TYPE)).otherwise(flags_of(name))
            frame = frame.with_columns(frame[name].set(is_figure, None), flags.alias(flags_of(name)))
        extras = pl.DataFrame([column.set(is_hidden, None) for column in summary.extras])
        stated = frozenset(self._lines["is_stated"].arg_true())
        return replace(summary, frame=frame, extras=extras, stated=stated, confidential=self.hidden.categories)

    def public_table(self, table: Appendix) -> Appendix | None:
        """None for a table that is not known to be safe."""
        if table.id in _WITHOUT_FIGURES:
            return table
        if table.id == TREND:
            return _masked(table, self._is_trend_hidden(table.frame))
        if table.id != "uncertainty" and not table.id.startswith("key_categories"):
            return None
        if not self._emissions:
            return table
        frame = table.frame
        # A line of the annexes may be a part of a category, such as one fuel, that holds nothing but a hidden figure.
        # One that is no category of the summary may hold any.
        safe = {row.id for row in self._rows[:-1]} - self._around(self._emissions)
        is_total = frame["category"] == TOTAL
        is_hidden = (~frame["category"].is_in(list(safe)) & ~is_total) | (is_total & self._is_trend_hidden(frame))
        telling = [name for name in table.labels if any(part in name for part in _SHARES_OF_ALL)]
        labels = {name: label for name, label in table.labels.items() if name not in telling}
        masked = _masked(replace(table, frame=frame.drop(telling), labels=labels), is_hidden)
        # The place of a line in a ranking tells its size.
        cases = list(self._summary.cases)
        place = pl.int_range(pl.len())
        names = [pl.when(is_hidden).then(key) for key in ("category", "fuel", GAS) if key in frame]
        keys = [place.min().over(cases or pl.lit(0)), pl.lit(is_total), pl.lit(is_hidden), *names]
        order = [key.alias(f"#{number}") for number, key in enumerate(keys)]
        return replace(masked, frame=masked.frame.sort(order, maintain_order=True))

    def _is_trend_hidden(self, frame: pl.DataFrame) -> pl.Series:
        """Whether the figure of a line is hidden in any year, since a trend ties the years together."""
        hidden = set(self.hidden.cells.select("category", GAS).rows())
        categories = frame["category"] if "category" in frame else [TOTAL] * frame.height
        return pl.Series([pair in hidden for pair in zip(categories, frame[GAS], strict=True)], dtype=pl.Boolean)

    def check(self, findings: Findings) -> None:
        self._check_subtraction(findings)
        self._check_default_factors(findings)
        with_figures = {self._rows[code].id for code in self._cells.drop_nulls("emissions")["category"].unique()}
        for row in dict.fromkeys([*self._activity, *self._emissions]):
            if not with_figures & self._within([row]):
                message = phrase("{category} is confidential, but it has no figure of its own to hide", category=row.id)
                fix = phrase("name the category that the data is reported under")
                findings.warning("confidential", message, None, fix)

    def _check_subtraction(self, findings: Findings) -> None:
        """A figure is safe only if the narrowest public total that holds it holds another hidden one too."""
        summary = self._summary
        lines = self._lines.drop_nulls("emissions").select(*self._keys, "owners", "is_hidden")
        by_keys = {tuple(keys): (owners or [], is_hidden) for *keys, owners, is_hidden in lines.iter_rows()}
        for row in dict.fromkeys(row for row in self._emissions if self._owner(row) == row.id):
            own, *above = self._counted_in(row)
            exposed: dict[str, list[tuple[int, ...]]] = {}
            for (*case, category, gas), (owners, _) in by_keys.items():
                if category != own or not owners:
                    continue
                shown = next((code for code in above if not by_keys[*case, code, gas][1]), None)
                if shown is None:
                    is_in_total = bool(above) and summary.rows[GAS][gas].id in summary.potentials
                    total = TOTAL if is_in_total else None
                else:
                    is_alone = set(by_keys[*case, shown, gas][0]) <= {row.id, _SHOWN}
                    total = self._rows[shown].id if is_alone else None
                if total:
                    exposed.setdefault(total, []).append((*case, gas))
            for total, found in exposed.items():
                self._warn_of_subtraction(row, total, found, findings)

    def _warn_of_subtraction(self, row: Row, total: str, found: list[tuple[int, ...]], findings: Findings) -> None:
        summary = self._summary
        gases = listed(dict.fromkeys(summary.rows[GAS][keys[-1]].id for keys in found))
        years: tuple[str, ...] = ()
        if YEAR in summary.cases:
            position = list(summary.cases).index(YEAR)
            years = tuple(dict.fromkeys(summary.cases[YEAR][keys[position]] for keys in found))
        message = phrase(
            "the hidden {gases} of {category} can be worked out: subtract the public figures from the line {total}",
            gases=gases,
            category=row.id,
            total=total,
        )
        if years:
            message += f" ({periods(years)})"
        fix = phrase("under 'confidential: emissions:', name one more category of that line which emits this gas")
        findings.warning("confidential", message, None, fix, years=years)

    def _check_default_factors(self, findings: Findings) -> None:
        if not self._activity:
            return
        methods = methods_table(self._run, self._summary).frame
        by_default = set(methods.filter(pl.col("factor").str.starts_with(DEFAULT_FACTOR))["category"])
        for row in dict.fromkeys(self._activity):
            if (by_default & self._within([row])) - self.hidden.categories:
                message = phrase(
                    "the hidden activity of {category} can be worked out: divide its emissions by the default factor",
                    category=row.id,
                )
                fix = phrase("name {category} under 'confidential: emissions:' too", category=row.id)
                findings.warning("confidential", message, None, fix)


def _masked(table: Appendix, is_hidden: pl.Series) -> Appendix:
    """With C in place of every number on those lines."""
    frame = table.frame
    if not is_hidden.any():
        return table
    for name in [name for name, kind in frame.schema.items() if kind.is_float()]:
        is_figure = is_hidden & frame[name].is_not_null()
        flags = (is_figure.cast(FLAGS_TYPE) * KEYS["C"]).alias(flags_of(name))
        frame = frame.with_columns(frame[name].set(is_figure, None), flags)
    return replace(table, frame=frame, remarks=(*table.remarks, Remark(_HIDDEN)))
