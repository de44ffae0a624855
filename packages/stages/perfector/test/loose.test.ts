import { expect, test } from "vitest";
import { outcome, REFUSED } from "./support.js";

const PY = `class Bus:
    def board(self, riders):
        seated = []
        for rider in riders:
            rider.pay(self.fare)
            rider.stamp(self.route)
            seated.append(rider)

        def by_age(rider):
            years = rider.age
            return -years

        return sorted(seated, key=by_age)
`;
const JS = `class Bus {
  board(riders) {
    const options = {
      fare: this.fare,
      route: this.route,
      night: isNight(),
      doors: 2,
    };
    function byAge(rider) {
      const years = rider.age;
      return -years;
    }
    return seat(riders, options).sort(byAge);
  }
}
`;
const land = async (path, text, body) => {
  const result = await outcome({ [path]: text }, `--- a/${path}\n+++ b/${path}\n@@ -3,7 +3,8 @@\n${body}`);
  return result[path] ?? result;
};

test.each([
  [
    "invented comments",
    "             # Everyone pays\n             # at the door\n-            rider.pay(self.fare)\n+            rider.pay(0)\n             # and is stamped\n             rider.stamp(self.route)\n",
    PY.replace("self.fare", "0"),
  ],
  [
    "invented comments around an insertion",
    "             rider.pay(self.fare)\n             # Stamp the ticket\n+            rider.greet()\n             rider.stamp(self.route)\n",
    PY.replace("fare)\n", "fare)\n            rider.greet()\n"),
  ],
  [
    "an invented docstring",
    '     def board(self, riders):\n         """Seat the riders.\n\n         The oldest go first.\n         """\n-        seated = []\n+        seated = list()\n',
    PY.replace("[]", "list()"),
  ],
  [
    "invented remarks on context",
    "         for rider in riders:  # all of them\n-            rider.pay(self.fare)\n+            rider.pay(0)\n             rider.stamp(self.route)  # once\n",
    PY.replace("self.fare", "0"),
  ],
  [
    "uneven context",
    "     seated = []\n         for rider in riders:\n-            rider.pay(self.fare)\n+            rider.pay(0)\n           rider.stamp(self.route)\n",
    PY.replace("self.fare", "0"),
  ],
  [
    "uneven context around an insertion",
    "   for rider in riders:\n             rider.pay(self.fare)\n+            rider.greet()\n             rider.stamp(self.route)\n",
    PY.replace("fare)\n", "fare)\n            rider.greet()\n"),
  ],
  [
    "context marked as added, above",
    "             rider.pay(self.fare)\n+            rider.stamp(self.route)\n+            rider.greet()\n             seated.append(rider)\n",
    PY.replace("route)\n", "route)\n            rider.greet()\n"),
  ],
  [
    "context marked as added, below",
    "             rider.pay(self.fare)\n+            rider.greet()\n+            rider.stamp(self.route)\n             seated.append(rider)\n",
    PY.replace("fare)\n", "fare)\n            rider.greet()\n"),
  ],
  [
    "blank lines after the end",
    " \n-        return sorted(seated, key=by_age)\n+        return seated\n \n \n",
    PY.replace(/sorted.*/, "seated"),
  ],
  [
    "a blank line before an addition at the end",
    "         return sorted(seated, key=by_age)\n \n+    def stop(self):\n+        pass\n",
    `${PY}\n    def stop(self):\n        pass\n`,
  ],
])("lands a hunk with %s", async (_, body, revised) => {
  expect(await land("bus.py", PY, body)).toBe(revised);
});

test.each([
  [
    "bus.py",
    PY,
    "         for rider in riders:\n-            rider.pay(self.fare)\n+            rider.pay(0)\n+            rider.stamp(self.route)\n             seated.append(rider)\n",
  ],
  [
    "bus.py",
    PY,
    "         for rider in riders:\n-            rider.pay(self.fare)\n+            rider.pay(self.fare).stamp(self.route)\n             seated.append(rider)\n",
  ],
  [
    "bus.py",
    PY,
    "             rider.pay(self.fare)\n+            if self.route:\n+                rider.stamp(self.route)\n             seated.append(rider)\n",
  ],
  [
    "bus.py",
    PY,
    "         seated = []\n-            rider.pay(self.fare)\n+        for rider in list(riders):\n+            rider.pay(0)\n             rider.stamp(self.route)\n",
  ],
  [
    "bus.js",
    JS,
    "       fare: this.fare,\n-      route: this.route,\n+      route: this.route, night: isNight(),\n       doors: 2,\n     };\n",
  ],
  [
    "bus.js",
    JS,
    "       fare: this.fare,\n-      route: this.route,\n+      route: this.line,\n+      night: isNight(now),\n       doors: 2,\n     };\n",
  ],
  [
    "bus.txt",
    JS,
    "       fare: this.fare,\n       route: this.route,\n+      night: false,\n       doors: 2,\n     };\n",
  ],
])("refuses to double a line of %s that a hunk skips (%#)", async (path, text, body) => {
  expect(await land(path, text, body)).toEqual(REFUSED);
});

test.each([
  [
    "bus.py",
    PY,
    "+    def stop(self):\n+        return None\n+\n     def by_age(rider):\n         years = rider.age\n         return -years\n",
  ],
  [
    "bus.py",
    PY,
    "+def stop():\n+    return None\n+\n def by_age(rider):\n     years = rider.age\n     return -years\n",
  ],
  [
    "bus.py",
    PY,
    "         rider.stamp(self.route)\n         seated.append(rider)\n+\n+    def stop(self):\n+        return None\n",
  ],
  [
    "bus.js",
    JS,
    " }\n+export function stop() {\n+  return null;\n+}\n function byAge(rider) {\n   const years = rider.age;\n",
  ],
  ["bus.js", JS, "+function stop() {\n+  return null;\n+}\n function byAge(rider) {\n   const years = rider.age;\n"],
])("refuses to move a definition of %s into a function (%#)", async (path, text, body) => {
  expect(await land(path, text, body)).toEqual(REFUSED);
});

test.each([
  [
    "rewords the line that it skips",
    "         for rider in riders:\n-            rider.pay(self.fare)\n+            rider.pay(0)\n+            rider.stamp(None)\n             seated.append(rider)\n",
    "skips a line",
  ],
  [
    "renames in its context too",
    "         def by_age(rider):\n-            years = rider.age\n+            age = rider.age\n             return -age\n",
    "is changed too",
  ],
  [
    "is garbled in its context and its added lines",
    "         for rider in riders:\n             rider.pay(self\\.fare)\n-            rider.stamp(self.route)\n+            rider.stamp(self\\.line)\n             seated.append(rider)\n",
    "garbled",
  ],
])("refuses a hunk that %s", async (_, body, why) => {
  expect(await land("bus.py", PY, body)).toContain(why);
});

test("a guessed place keeps the braces paired, in a language without a parser too", async () => {
  const body = "     const options = {\n-      fare: this.fare,\n+      fares: {\n       night: isNight(),\n";
  expect(await land("bus.kt", JS, body)).toContain("braces");
});

test("a deeper look-alike does not take a hunk whose own place only lost a line of context", async () => {
  const rule = (indent, first) => `${indent}${first}\n${indent}hover {\n${indent}  color: red;\n${indent}}\n`;
  const text = `a {\n${rule("  ", "top: 1px;")}}\n\nb {\n  c {\n${rule("    ", "top: 0;")}  }\n}\n`;
  const patch =
    "--- a/a.scss\n+++ b/a.scss\n@@ -2,4 +2,4 @@\n   top: 0;\n   hover {\n-    color: red;\n+    color: blue;\n   }\n";
  expect(await outcome({ "a.scss": text }, patch)).toEqual(REFUSED);
});

test("passes over an invented docstring whose quotes stand alone", async () => {
  const text = 'def stop():\n    """\n    Brake.\n    """\n\n\ndef go(bus):\n    bus.start()\n    bus.drive()\n';
  const body = ' def go(bus):\n     """\n     Set off.\n     """\n+    bus.check()\n     bus.start()\n';
  expect(await land("bus.py", text, body)).toBe(text.replace("    bus.s", "    bus.check()\n    bus.s"));
});
