"""What concerns the whole project: its annex, its own rules, its requirements and what is confirmed."""

from fireclause.model.project.project import Project

__all__ = ["Project"]
