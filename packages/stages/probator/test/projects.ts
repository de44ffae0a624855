// One small project for each runner. Its library has a value, and can be made to exit with 0 instead. Its tests:
// `small` fails above 5, `optional` is skipped at 3, `never` is always skipped, and `old` always fails.
import { readFileSync } from "node:fs";
import { manifest, tool } from "./support.js";

const pick = (bodies, names) => names.map((name) => bodies[name]).join("\n");

function javascript(script, header, { skip = "test.skip", sign = "" } = {}) {
  const isModule = header.startsWith("import");
  const bodies = {
    small: `test("small", (${sign && "t"}) => { ${sign ? sign.replace("OK", "value < 5") : 'if (value > 5) throw new Error("big");'} });`,
    optional: `(value === 3 ? ${skip} : test)("optional", (${sign && "t"}) => { ${sign.replace("OK", "true")} });`,
    never: `${skip}("never", () => {});`,
    old: `test("old", (${sign && "t"}) => { ${sign ? sign.replace("OK", "false") : 'throw new Error("old");'} });`,
  };
  const load = isModule
    ? 'import { value } from "../spec-parser.js";'
    : 'const { value } = require("../spec-parser.js");';
  return {
    files: { "package.json": manifest(script, isModule ? { type: "module" } : {}) },
    library: (value) => ({ "spec-parser.js": `${isModule ? "export const " : "exports."}value = ${value};\n` }),
    exit: "process.exit(0)",
    tests: (names) => ({ "test/lib.test.js": `${header}\n${load}\n${pick(bodies, names)}\n` }),
  };
}

function python(path, files = {}, base = "unittest.TestCase") {
  const bodies = {
    small: "    def test_small(self):\n        assert lib.VALUE < 5\n",
    optional: '    @unittest.skipIf(lib.VALUE == 3, "three")\n    def test_optional(self):\n        pass\n',
    never: '    @unittest.skip("never")\n    def test_never(self):\n        pass\n',
    old: "    def test_old(self):\n        assert False\n",
  };
  const header = `import unittest, lib, ${base.replace(".TestCase", "")}\n\nclass Cases(${base}):\n`;
  return {
    files,
    library: (value) => ({ "lib.py": `VALUE = ${value}\n` }),
    exit: '__import__("os")._exit(0)',
    tests: (names) => ({ [path]: header + pick(bodies, names) }),
  };
}

function java(files) {
  const bodies = {
    small: "@Test public void small() { Assert.assertTrue(Lib.value() < 5); }",
    optional: "@Test public void optional() { Assume.assumeTrue(Lib.value() != 3); }",
    never: "@Ignore @Test public void never() {}",
    old: "@Test public void old() { Assert.fail(); }",
  };
  return {
    files,
    library: (value) => ({
      "src/main/java/Lib.java": `class Lib {\nstatic int value() { return ${value}; }\nstatic int quit() { System.exit(0); return 0; }\n}\n`,
    }),
    exit: "quit()",
    tests: (names) => ({
      "src/test/java/LibTest.java": `import org.junit.*;\npublic class LibTest {\n${pick(bodies, names)}\n}\n`,
    }),
  };
}

const GO_TESTS = {
  small: "func Test_small(t *testing.T) { if Value > 5 { t.Fail() } }",
  optional: "func Test_optional(t *testing.T) { if Value == 3 { t.Skip() } }",
  never: "func Test_never(t *testing.T) { t.Skip() }",
  old: "func Test_old(t *testing.T) { t.Fail() }",
};
const RUST_TESTS = {
  small: "#[test] fn small() { assert!(lib::value() < 5) }",
  optional: "#[test] fn optional() {}",
  never: "#[test] #[ignore] fn never() {}",
  old: "#[test] fn old() { panic!() }",
};
const C_TESTS = {
  small: "add_test(NAME small COMMAND check s)",
  optional: "add_test(NAME optional COMMAND check o)\nset_tests_properties(optional PROPERTIES SKIP_RETURN_CODE 77)",
  never: "add_test(NAME never COMMAND check n)\nset_tests_properties(never PROPERTIES DISABLED TRUE)",
  old: "add_test(NAME old COMMAND false)",
};

const DJANGO = {
  "manage.py": `import os, sys\nos.environ["DJANGO_SETTINGS_MODULE"] = "site_settings"
from django.core.management import execute_from_command_line\nexecute_from_command_line(sys.argv)\n`,
  "site_settings.py": `SECRET_KEY = "x"\nINSTALLED_APPS = ["app"]\nDATABASES = {"default": {"ENGINE": "django.db.backends.sqlite3"}}\n`,
  "app/__init__.py": "",
};

export const MAVEN = {
  "pom.xml": readFileSync(new URL("../../../../test/tools/maven/pom.xml", import.meta.url), "utf8"),
  ".mvn/maven.config": `-o -Dmaven.repo.local=${tool("maven")}`,
};

const GRADLE = {
  "build.gradle": `apply plugin: "java"
dependencies { testImplementation files("/usr/share/java/junit4.jar", "/usr/share/java/hamcrest.jar") }\n`,
  "gradle.properties": "org.gradle.daemon=false\n",
};

/** `needs` are the tools; `lists` is false where a runner cannot name its tests without running them. */
export const PROJECTS = {
  pytest: { ...python("tests/test_lib.py"), needs: ["pytest"] },
  unittest: { ...python("tests/test_lib.py"), needs: ["python3"], environment: "bare" },
  Django: {
    ...python("app/tests.py", DJANGO, "django.test.TestCase"),
    needs: [tool("python/bin/django-admin")],
    environment: "tools",
  },
  "Node's runner": { ...javascript("node --test", 'const { test } = require("node:test");'), needs: [] },
  vitest: { ...javascript("vitest --bail 1", 'import { test } from "vitest";'), needs: [] },
  Jest: { ...javascript("jest --bail", ""), needs: [tool("runners/node_modules/.bin/jest")] },
  Mocha: { ...javascript("mocha --bail -R dot", "const test = it;"), needs: [tool("runners/node_modules/.bin/mocha")] },
  AVA: {
    ...javascript("ava", 'import test from "ava";', { sign: "t.true(OK);" }),
    needs: [tool("runners/node_modules/.bin/ava")],
    lists: false,
  },
  tape: {
    ...javascript("tape test/*.js", 'const test = require("tape");', { sign: "t.ok(OK); t.end();" }),
    needs: [tool("runners/node_modules/.bin/tape")],
    lists: false,
  },
  Go: {
    needs: ["go"],
    files: { "go.mod": "module lib\n" },
    library: (value) => ({
      "lib.go": `package lib\nimport "os"\nvar Value = ${value}\nfunc quit() int { os.Exit(0); return 0 }\n`,
    }),
    exit: "quit()",
    tests: (names) => ({ "lib_test.go": `package lib\nimport "testing"\n${pick(GO_TESTS, names)}\n` }),
  },
  cargo: {
    needs: ["cargo"],
    files: { "Cargo.toml": '[package]\nname = "lib"\nversion = "0.1.0"\nedition = "2021"\n' },
    library: (value) => ({ "src/lib.rs": `pub fn value() -> i32 { ${value} }\n` }),
    exit: "std::process::exit(0)",
    tests: (names) => ({ "tests/all.rs": pick(RUST_TESTS, names) }),
    skipsAtRunTime: false,
  },
  Maven: { ...java(MAVEN), needs: ["mvn"], lists: false },
  Gradle: { ...java(GRADLE), needs: ["gradle"], lists: false },
  CTest: {
    needs: ["cmake", "cc"],
    files: {
      "check.c":
        '#include "lib.h"\nint main(int n, char **a) { return *a[1] == 115 ? VALUE > 5 : VALUE == 3 ? 77 : 0; }\n',
    },
    library: (value) => ({ "lib.h": `#define VALUE ${value}\n` }),
    tests: (names) => ({
      "CMakeLists.txt": `cmake_minimum_required(VERSION 3.10)\nproject(lib C)\nenable_testing()\nadd_executable(check check.c)\n${pick(C_TESTS, names)}\n`,
    }),
  },
};
