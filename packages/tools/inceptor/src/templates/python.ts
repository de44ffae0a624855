import { goal, readme, settings } from "./common.js";

export const PYTHON: Record<string, string> = {
  "README.md": readme(". .venv/bin/activate\npytest                        # run the tests\n"),
  "GOAL.md": goal("src/{{module}}/__init__.py", "goal/check.py"),
  "scriptor.toml": settings('verify = "python goal/check.py"\nprotect = ["./GOAL.md", "./goal"]'),
  ".gitignore": ".venv/\n__pycache__/\n.pytest_cache/\n.ruff_cache/\n*.egg-info/\n/build/\n/dist/\n",

  "pyproject.toml": `[build-system]
requires = ["setuptools>=61"]
build-backend = "setuptools.build_meta"

[project]
name = "{{name}}"
version = "0.1.0"
readme = "README.md"
requires-python = ">=3.9"
authors = [{ name = "{{user}}" }]
dependencies = []

[project.optional-dependencies]
dev = ["pytest", "black", "ruff"]

[tool.pytest.ini_options]
testpaths = ["tests"]
pythonpath = ["src"]

[tool.black]
line-length = 88

[tool.ruff]
line-length = 88
`,

  "src/{{module}}/__init__.py": `def greet(name: str) -> str:
    return f"Hello, {name}!"
`,

  // Both pytest and unittest run this, and pytest may be missing.
  "tests/test_greet.py": `import unittest

from {{module}} import greet


class GreetTest(unittest.TestCase):
    def test_names_the_person(self):
        self.assertEqual(greet("world"), "Hello, world!")
`,

  "goal/check.py": `"""Passes once GOAL.md is reached. It is outside tests/, since it fails until then."""

from {{module}} import farewell

assert farewell("world") == "Goodbye, world!", farewell("world")
`,
};
