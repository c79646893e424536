"""What a page holds, read from its markup."""

import html
import json
import re


def plain(markup):
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", markup)).split())


def rows(markup):
    found = re.findall(r"<tr.*?</tr>", markup.split("<script")[0], re.DOTALL)
    return [[plain(cell) for cell in re.findall(r"<t[hd][ >].*?</t[hd]>", row, re.DOTALL)] for row in found]


def row(markup, label):
    return next(cells[1:] for cells in rows(markup) if cells[0] == label)


def charts(markup):
    return [json.loads(each) for each in re.findall(r"data-chart='([^']*)'", markup)]
