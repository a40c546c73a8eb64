"""Short ways to verify a result in a test."""

import fireclause
from fireclause.result import adapter
from fireclause.verification.run import verify


def findings(outcome, folders=()):
    """What verification finds, after a round through JSON."""
    return verify(adapter().validate_json(outcome.to_json()), list(folders))


def verifies(text, annex=None):
    """Asserts that nothing differs in the result of this text, and that each formula was recomputed."""
    found = findings(fireclause.check(text + "\n", annex=annex))
    assert found.differences == []
    assert [reason for reason in found.unchecked if "second method" in reason or "installed" in reason] == []
    return found
