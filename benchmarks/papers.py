"""Times each paper of the transformer case as a draft PDF and for Word, then signing. Run it on an idle machine."""

import os
import time
from collections.abc import Callable
from functools import partial

from reports.book import render_pdf
from reports.papers import drafts_for
from reports.signing import SigningKey
from reports.standalone import set_up_templates
from reports.word import render_docx
from reports.workbook import render_xlsx
from rules_core.assess import assess
from rules_core.examples import example_file
from rules_core.plan import read_plan


def measure(name: str, make: Callable[[], bytes]) -> bytes:
    """Processor time includes the typesetter's process."""
    wall, processor = time.perf_counter(), sum(os.times()[:4])
    file = make()
    wall, processor = time.perf_counter() - wall, sum(os.times()[:4]) - processor
    print(f"{name:20} {wall:5.1f} s, processor {processor:4.1f} s, {len(file) / 1e3:4.0f} kB")
    return file


def main() -> None:
    set_up_templates()
    plan = read_plan(example_file("transformer"))
    result, key = assess(plan), SigningKey.generate("Benchmark")
    for book in drafts_for(result):
        for language in "zh", "en":
            pdf = measure(f"{book}.{language}.pdf", partial(render_pdf, plan, result, language, book=book))
        measure(f"{book}.zh.docx", partial(render_docx, plan, result, "zh", book=book))
    key.sign(pdf, "")  # The first signature imports pyHanko.
    measure("signing", partial(key.sign, pdf, "Approved"))
    measure("result.zh.xlsx", partial(render_xlsx, plan, result, "zh"))


if __name__ == "__main__":
    main()
