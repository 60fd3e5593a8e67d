"""Classroom 50 runs this in a student's checkout. It grades the checkout with SyncLab, and writes
result.json and release-body.md. It exits 0 whatever the grade, unless the grader itself failed."""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from datetime import datetime, timezone
from pathlib import Path

BUNDLE = Path(__file__).resolve().parent
RESULT = Path("result.json")
RELEASE_BODY = Path("release-body.md")
RELEASE_BODY_CHARACTERS = 100_000


def find_java():
    home = os.environ.get("JAVA_HOME")
    java = (home and shutil.which("java", path=os.path.join(home, "bin"))) or shutil.which("java")
    return java or sys.exit('There is no java here. Give the assignment the runtime {"java": "25"}.')


def grade():
    with tempfile.TemporaryDirectory() as scratch:
        report = Path(scratch, "report.json")
        # This copy of the jar has no Lincheck, so --quick must stay.
        command = [find_java(), "-jar", BUNDLE / "synclab.jar", "autograde", ".", "--quick"]
        command += ["--course", BUNDLE / "course.toml", "--out", report]
        status = subprocess.run(command, check=False).returncode
        graded = json.loads(report.read_text(encoding="utf-8")) if report.exists() else {}
    for line in graded.get("output", "").splitlines():
        print("|", line)  # With the bar, no line can pass for a workflow command.
    if status != 0:
        sys.exit(f"The grader failed with status {status}, so there is no grade.")
    return graded


def result_of(report):
    variables = {
        "classroom": "CLASSROOM",
        "assignment": "ASSIGNMENT",
        "submission": "SUBMISSION_TAG",
        "commit": "COMMIT_URL",
        "release": "RELEASE_URL",
        "review": "REVIEW_URL",
    }
    result = {"schema": "classroom50/result/v1"}
    result.update((field, os.environ.get(name, "")) for field, name in variables.items())
    result["review"] = result["review"] or result["commit"]
    result["datetime"] = datetime.now(timezone.utc).strftime("%Y-%m-%dT%H:%M:%SZ")
    result["score"] = report["score"]
    result["max-score"] = sum(test["max_score"] for test in report["tests"])
    result["tests"] = [
        {
            "test-name": test["name"],
            "passed": test["status"] == "passed",
            "score": test["score"],
            "max-score": test["max_score"],
        }
        for test in report["tests"]
    ]
    return result


def release_body_of(report):
    """The findings as one block of code, fenced so that a student's text stays text."""
    failed = [test for test in report["tests"] if test["status"] == "failed"]
    parts = [report["output"]] + [f"== {test['name']}\n\n{test['output']}" for test in failed]
    text = "\n\n".join(parts)[:RELEASE_BODY_CHARACTERS]
    fence = "`" * max([3] + [len(run) + 1 for run in re.findall("`+", text)])
    return f"{fence}text\n{text}\n{fence}\n"


def main():
    # The student may have committed files, or links, of these names.
    RESULT.unlink(missing_ok=True)
    RELEASE_BODY.unlink(missing_ok=True)
    report = grade()
    RESULT.write_text(json.dumps(result_of(report), indent=2) + "\n", encoding="utf-8")
    RELEASE_BODY.write_text(release_body_of(report), encoding="utf-8")


if __name__ == "__main__":
    main()
