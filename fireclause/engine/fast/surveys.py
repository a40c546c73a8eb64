"""Sorts elements into batches, surveys these, and has each element assessed.

numpy is imported only once a batch is large enough to pay for it.
"""

from collections import deque
from collections.abc import Hashable, Iterator, Sequence
from functools import partial

from fireclause.engine.assessment import Assessment, Job, Survey, assess
from fireclause.engine.fast.likeness import layout_of
from fireclause.engine.nodes import Facts
from fireclause.engine.scope import RuleConflict
from fireclause.engine.searching import TIME_SEARCH

# Arrays pay only for many rows that take few routes through the rules. Else the plain way is the quicker.
LEAST_ROWS = 64
LEAST_ROWS_PER_ROUTE = 10
MOST_PARTS = 60  # beside the load cases; the combinations of a cold design are such parts, and are no rows


def assess_all(jobs: deque[Job]) -> Iterator[Assessment]:
    """Gives what `assess` gives for each job. It takes them from the queue, so that each is freed once it is done."""
    surveys = {job: survey for batch in _batches(jobs) for job, survey in _surveys(batch).items()}
    while jobs:
        job = jobs.popleft()
        # What keeps elements from being surveyed together need not keep one from being surveyed alone.
        yield assess(job, surveys.pop(job, None) or _surveys([job]).get(job))


def _batches(jobs: Sequence[Job]) -> list[list[Job]]:
    if not _pays(jobs):
        return []
    alike: dict[Hashable, list[Job]] = {}
    for job in jobs:
        layout = layout_of(job.facts, job.facts.other_parts), bool(job.facts.cases)
        alike.setdefault((job.book, job.demands, job.search_time, layout), []).append(job)
    return list(alike.values())


def _pays(jobs: Sequence[Job]) -> bool:
    return bool(jobs) and jobs[0].book.fast and sum(job.facts.case_count or 1 for job in jobs) >= LEAST_ROWS


def _count(parts: list[Facts]) -> int:
    return sum(1 + _count(part.parts) for part in parts)


def _surveys(jobs: Sequence[Job]) -> dict[Job, Survey]:
    """For jobs that are alike. One that is missing is left to the plain way."""
    if not _pays(jobs) or _count(jobs[0].facts.other_parts) > MOST_PARTS:
        return {}
    from fireclause.engine.fast.array_scope import NotForArrays
    from fireclause.engine.fast.batches import Batch, routes_of
    from fireclause.engine.fast.searches import search_all
    from fireclause.engine.fast.shortlist import Shortlist

    book = jobs[0].book
    demands = jobs[0].demands.before_searches(book)
    searches = [*book.searches, TIME_SEARCH] if jobs[0].search_time else book.searches
    try:
        batch = Batch(book, [job.facts for job in jobs])
        routes = routes_of(batch, demands, most=len(batch.rows.numbers) // LEAST_ROWS_PER_ROUTE)
        has_many_cases = len(batch.rows.numbers) > batch.size
        shortlist = Shortlist(batch, routes, demands) if has_many_cases else None
        every_route = [route for of_stack in routes.values() for route in of_stack]
        search_results = {search: search_all(search, batch, every_route, demands) for search in searches}
    except (NotForArrays, RuleConflict):  # the plain way raises a conflict too, if it comes to that symbol at all
        return {}
    surveys = {}
    for index, job in enumerate(jobs):
        cases = shortlist.cases_of(index) if shortlist else [0]
        if cases:
            own_results = {search: search_results[search][index] for search in searches}
            surveys[job] = Survey(cases, own_results, partial(batch.extreme_cases, index))
    return surveys
