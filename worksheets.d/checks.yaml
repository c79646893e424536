# yaml-language-server: $schema=../schemas/checks.schema.json
# Every warning: its name, what it says, and its thresholds. All thresholds are our own.
# After a change, run `python docs/checks.py`. It rewrites the manual's tables and the names in the schema.

warnings:
  Values and defaults:
    audit:
      says: A figure is typed for a computed column or a total, and the formula gives another
    check:
      says: A `warning when` of the sheet holds
    far-off:
      says: A value is so far from its default, or from the years next to it, that its unit may be wrong
      thresholds:
        default: {value: 500, says: A typed factor is this many times larger or smaller than its default}
        no_default: {value: 100, says: A typed factor with no default is this many times the largest value of its table}
        own_table: {value: 100, says: An entry of your table is this many times larger or smaller than ours}
        percent: {value: 2, says: "In a column of percent, 100 times a value up to 1 is within this many times of a default of 1 or more"}
        rise: {value: 50, says: One year is this many times larger than the years next to it}
        fall: {value: 500, says: One year is this many times smaller than the years next to it}
        step: {value: 500, says: "A series becomes this many times larger or smaller, and stays there"}
        peak: {value: 200, says: One year is this many times larger than all the other years}
        steady: {value: 2, says: Two years are alike if neither is more than this many times the other}
        effect: {value: 0.1, says: An input is questioned only if it changes the result of its line by this fraction}
        longest_file: {value: 100000, says: "`evaluate` does not compare the years of a sheet with more lines than this"}
    idle-choice:
      says: A choice changes only a default, and the value is typed
    impossible:
      says: A value is outside the limits of such a quantity
    left-out:
      says: A sum leaves out a line that is `NE`, `C` or `FX`
    not-estimated:
      says: An input has no default, and is taken as `NE`
    one-value:
      says: One value is used for several copies that have different defaults, or that each have a stock
    overridden:
      says: A typed value replaces that of a link or of last year. Or an amount for one gas replaces the amount for all
    range:
      says: A default is a range, and its middle is used
    stale:
      says: A default that [a result filled in](data.md#editing-a-result) is out of date
    unsourced:
      says: A factor differs from its default, and the line has no `source`
    unused:
      says: No formula of the line uses a typed value

  Years:
    gap:
      says: A source, a row or a typed line is there in some years or countries, and not in others
      thresholds:
        parts: {value: 0.5, says: Sheets for the parts of a source fill its gap if they come to this fraction of it}
        shares: {value: 0.005, says: A share is not missing if the others make the whole within this fraction}
    no-years:
      says: The sheet needs earlier years, and the data has no years
    period:
      says: A year of the reporting period has no data
    stock:
      says: A stock ends before the reported years or before other sites do. Or a scenario starts without it
    unfilled:
      says: An input is typed in other years, and takes its default in this one
      thresholds:
        effect: {value: 0.1, says: An empty amount is questioned only if it changes the result of its line by this fraction}
    zero:
      says: A 0 is typed in a steady series
      thresholds:
        steady: {value: 2, says: The years around the 0 are alike if none is more than this many times another}
        effect: {value: 0.1, says: A 0 is questioned only if it changes the result of its line by this fraction}

  The inventory:
    confidential:
      says: With `--public`, a hidden figure can be worked out, or nothing is hidden
    comparison:
      says: Two methods differ by more than their `within`
    double-count:
      says: Two sheets count one gas under one category, with no rule between them. Or one sheet reports a column twice
    fallback:
      says: Your table has a line's factor only for other years, or perhaps under another name of the country
    far-apart:
      says: A method gives much more or much less than the method that it replaces
      thresholds:
        ratio: {value: 2, says: "For greenhouse gases, one method gives this many times the other"}
        other_gases: {value: 0.1, says: "For other gases, the new method gives less than this fraction of the old"}
        wider: {value: 0.9, says: A sheet for a wider category gives less than this fraction of the sheet that it replaces}
    hidden:
      says: A hidden tab is not counted
    lost:
      says: An amount does not reach the summary, because no link, line or `report` takes it
    mixed-choice:
      says: Lines that a link joins differ in a choice
    moved-category:
      says: A line's category has no single counterpart in this scheme
    no-potential:
      says: A gas has no warming potential
    overlap:
      says: A `warning with` of the sheet holds
    partial:
      says: A sheet replaces another, and has less of its activity. Or one of several sheets that replace one has no data
      thresholds:
        activity: {value: 0.99, says: "The new sheet has less than this fraction of the activity, such as a head count"}
    stranger:
      says: A typed line is added to the linked lines, and replaces none of them
    stray:
      says: A file or a tab is not used
    two-categories:
      says: A line fits two categories
    unmatched:
      says: A row replaces no row of the other sheet, so both are counted

  Files and their lines:
    above-header:
      says: A line with values stands above the header
    absent-label:
      says: A layout names a label that is not in the file
    basis:
      says: A value on a gross calorific basis is used as net, or the reverse
      rows:
        gross: {value: gross, says: The option of a `choice` for gross energy with net factors}
        gross_factors: {value: gross_factors, says: The option for gross energy with gross factors}
    case:
      says: Two countries, scenarios or years are spelt nearly alike
    copies:
      says: A row has a line for some copies only. Or a file has no line for a greenhouse gas of its sheet
    empty:
      says: A file has no line with a value
    encoding:
      says: A file is not UTF-8, and has too little text to be sure of its code page
    format:
      says: A cell's format shows another unit or scale than its header
    formula:
      says: A cell holds a spreadsheet's error
    heading:
      says: A heading says that the rows under it should not count, and they do
    incomplete-sum:
      says: A sum that a layout makes lacks a part
    layout:
      says: A layout has a key that the sheet does not have
    memory:
      says: A long file has to be held in memory whole
    not-audited:
      says: A part of a submission could not be checked
    numbering:
      says: A line may only number the columns
    one-cell:
      says: A whole line of data stands in its first cell, and is not read
    other-tab:
      says: Another tab has data too, and is not read
    part:
      says: A line looks like a part of another line
    published-total:
      says: A publisher's total is not the sum of its parts
    quote:
      says: Quotes enclose what looks like a line of data
    raised:
      says: A superscript is read as a value
    row:
      says: A name is taken as a new row, or as a row that may not be meant
    row-unit:
      says: A row has another unit than its header
    short-line:
      says: A line has fewer cells than the header
    struck:
      says: A cell is struck out
    sum:
      says: A line is the sum of other lines, and is added to them
    title:
      says: A title gives another unit, basis or year than the data is read in
    total:
      says: A total across cases is not checked. Or a definition adds up a factor
    twice:
      says: On a sheet without rows, a line repeats another in every cell. Or two files have one id
    unit-words:
      says: A word or a number in a unit is not understood, or does not fit the column
    year:
      says: A year is not a calendar or fiscal year, and becomes a case of its own

  Analyses:
    alternatives:
      says: Two factors that exclude each other are taken as independent
    base-year:
      says: The base year has no total
    exact:
      says: Inputs with no uncertainty count as exact
    method:
      says: The base year and later years take one source from different sheets
    unreliable:
      says: Propagation does not hold for these uncertainties

  Definitions:
    comma:
      says: "`1,5` is read as two numbers"
    example:
      says: An example has no results to check
    precedence:
      says: Excel would read `-A^2` in another way
    substance:
      says: A unit names another substance than the gas that is reported. Or a molar ratio changes no substance
    table:
      says: A factor table, or an entry of it, is never used

# Each message that has changed since a release, with its released wording.
# `containing:` in inventory.yaml is matched against both, so saved entries go on working.
reworded:
  "{title} is {value}: {times} times its default ({default})":
    "{title} is {value}, hundreds of times off its default of {default}"
  "{title} is {value}: its default ({default}) is {times} times as much":
    "{title} is {value}, hundreds of times off its default of {default}"
  "{title} is {value} for {line}: {times} times the value for {year} ({usual})":
    "{title} is {value} for {line}, {order} of times off the {usual} of {year}"
  "{title} is {value} for {line}: the value for {year} ({usual}) is {times} times as much":
    "{title} is {value} for {line}, {order} of times off the {usual} of {year}"
  "this value is {times} times the default that it replaces ({default})":
    "this value is over a hundred times off the {default} that it takes the place of"
  "the default that this value replaces ({default}) is {times} times as much":
    "this value is over a hundred times off the {default} that it takes the place of"
  "{title} has no default for {line}, and is taken as NE (not estimated)":
    "{title} has no default for {line}, and is taken as NE (not estimated), which the totals leave out"
  "sheet {sheet} needs earlier years, and this data has no years":
    "sheet {sheet} looks at earlier years, and this data has no year, so it has no past"
  "{amount}, and sheet {sheet} has no line that takes it as {name}":
    "{amount}, and finds no line to take it as {name} of sheet {sheet}"
