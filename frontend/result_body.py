"""The result page's content, and the working that opens from any of its numbers."""

from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.cache import patch_vary_headers

from accounts.language import current_language
from reports.checks import verdict_context
from reports.contents import LAYOUTS, chapters
from reports.dxf import has_drawings
from reports.papers import TITLES, drafts_for
from reports.report import Report
from reports.typeset import arguments, symbol
from reports.working import line, reading_notes
from rules_core.plan import AnyPlan
from rules_core.plan.editions import EDITIONS, other_editions
from rules_core.working.result import Result


def result_context(plan: AnyPlan, result: Result, working_url: str) -> dict[str, Any]:
    """A step's number appended to `working_url` gives the address of its working."""
    report = Report(plan, result, current_language())
    return verdict_context(result, report.language, plan=plan) | {
        "working_url": working_url,
        "chapters": chapters(report, LAYOUTS[result.kind].page, with_workings=False),
        "readings": reading_notes(result, report.language).values(),
        "books": [(name, TITLES[name][report.language]) for name in drafts_for(result)],
        "has_drawings": has_drawings(plan, result),
        "editions": result.editions,
        "is_draft": result.is_draft,
        "other_editions": [(edition, EDITIONS[edition][report.language]) for edition in other_editions(plan)],
        "product_version": result.product_version,
    }


def working_response(request: HttpRequest, result: Result, step: int) -> HttpResponse:
    if step >= len(result.steps):
        raise Http404
    language = current_language()
    sources = arguments(result.steps[step], result.steps)
    context = {
        "line": line(result, step, language),
        "sources": [(symbol(name), line(result, index, language)) for name, index in sources],
        "working_url": request.path.rpartition("/")[0] + "/",
    }
    in_panel = "HX-Request" in request.headers
    response = render(request, "frontend/working.html" if in_panel else "frontend/working_page.html", context)
    patch_vary_headers(response, ["HX-Request"])
    return response
