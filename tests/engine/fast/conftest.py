import pytest

from fireclause.engine.fast import surveys


@pytest.fixture
def surveyed(monkeypatch):
    """Sends even the smallest batch the fast way, and lists each job with its survey."""
    seen, assess = [], surveys.assess

    def noting(job, survey):
        seen.append((job, survey))
        return assess(job, survey)

    monkeypatch.setattr(surveys, "LEAST_ROWS", 1)
    monkeypatch.setattr(surveys, "LEAST_ROWS_PER_ROUTE", 1)
    monkeypatch.setattr(surveys, "MOST_PARTS", 200)
    monkeypatch.setattr(surveys, "assess", noting)
    return seen
