import type { Runner } from "../runner.js";
import type { Suite } from "../suite.js";
import { cargo } from "./cargo.js";
import { ctest } from "./ctest.js";
import { django, djangoLibrary } from "./django.js";
import { go } from "./go.js";
import { gradle } from "./gradle.js";
import { jest } from "./jest.js";
import { junitFile } from "./junit-file.js";
import { make, makeForPython } from "./make.js";
import { maven } from "./maven.js";
import { mocha } from "./mocha.js";
import { nodeTest } from "./node-test.js";
import { packageScript } from "./package-script.js";
import { pytest } from "./pytest.js";
import { pythonScript } from "./python-script.js";
import { ava, tap, tape } from "./tap.js";
import { tox } from "./tox.js";
import { unittest } from "./unittest.js";
import { vitest } from "./vitest.js";

/** Of those that cover the same files, the first that finds a suite in a folder has it. */
export const RUNNERS: readonly Runner[] = [
  ...[packageScript, nodeTest, vitest, jest, mocha, ava, tape],
  ...[cargo, go, maven, gradle],
  ...[makeForPython, django, pythonScript, djangoLibrary, tox, unittest, pytest],
  ...[ctest, make, tap],
];

/** The runners whose reports count for a suite. A JUnit file that it names takes the place of them all. */
export const runnersFor = ({ junit }: Suite, added: readonly Runner[] = []): readonly Runner[] =>
  junit ? [junitFile] : [...added, ...RUNNERS];
