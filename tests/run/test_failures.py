"""A fault of ours, or the death of a worker, is never taken for a pass."""

import multiprocessing
import os

import pytest

from jililint.run import checking


def test_an_internal_error_fails_its_own_file_and_no_other(desk, cli, lawful, monkeypatch):
    evaluate = checking.evaluate

    def broken(rules, setting, **options):
        if setting.filing.path == "b.yaml":
            raise RuntimeError("a slip of ours")
        return evaluate(rules, setting, **options)

    monkeypatch.setattr(checking, "evaluate", broken)
    ran = cli("check", desk("a.yaml", lawful), desk("b.yaml", lawful), "--select", "pool-cap", "--format", "json")
    message = "jililint failed inside, and did not finish its check (RuntimeError: a slip of ours). Please report this."
    assert ran.status == 2
    assert [(file["outcomes"], file["problem"]) for file in ran.json["files"]] == [
        ({"pool-cap": "pass"}, None),
        ({}, f"b.yaml: {message}"),
    ]


@pytest.mark.skipif(multiprocessing.get_start_method() != "fork", reason="Only a forked worker inherits the fault.")
def test_the_files_of_a_dead_worker_are_still_checked(desk, cli, lawful, unlawful, monkeypatch, tmp_path):
    evaluate, parent = checking.evaluate, os.getpid()

    def fatal_in_a_worker(rules, setting, **options):
        if os.getpid() != parent and setting.filing.path.endswith("100.yaml"):
            (tmp_path / "died").touch()
            os._exit(1)
        return evaluate(rules, setting, **options)

    monkeypatch.setattr(checking, "evaluate", fatal_in_a_worker)
    for number in range(170):
        desk(f"plans/{number:03}.yaml", unlawful if number == 100 else lawful)
    ran = cli("check", "plans", "--select", "tranche-length", "--format", "json", "--jobs", 2)
    assert (tmp_path / "died").exists()
    assert (ran.status, len(ran.json["files"]), ran.findings) == (1, 170, [("tranche-length", "error")])
