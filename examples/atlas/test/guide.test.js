import assert from "node:assert/strict";
import { test } from "node:test";
import { routeLength } from "../guide.js";

test("a route is as long as its legs", () => {
  const stops = [
    { x: 0, y: 0 },
    { x: 3, y: 4 },
    { x: 3, y: 6 },
  ];
  assert.equal(routeLength(stops), 7);
});
