import { expect, test } from "vitest";
import { inbox as inboxPath } from "../../../../test/support/files.js";
import {
  abandonClaim,
  idFor,
  isAbandoned,
  listVerdicts,
  locatePatch,
  newVerdict,
  openInbox,
  pruneInbox,
  readPatchFile,
  readVerdict,
  recorderFor,
  requeue,
  submitPatch,
  takeClaim,
  termsOf,
  updateClaim,
} from "../src/index.js";

const WANTED = { root: "/project", approved: false };
const DEAD = { pid: 2 ** 30, start: "long ago" };

function submit(terms = {}) {
  const inbox = openInbox(inboxPath());
  const { id } = submitPatch(inbox, "any bytes", { target: "/project" }, "fix.diff", terms);
  const { name, identity, header } = readPatchFile(locatePatch(inbox, id).path);
  const end = (status) => recorderFor(inbox).save(inbox, [{ name, identity, verdict: newVerdict(id, status, "") }]);
  return { inbox, id, header, end };
}

test("an id is the time and a tame name, and no two patches share one", () => {
  expect(idFor("../a b;c.patch", new Date(2025, 7, 25, 17, 15))).toBe("20250825-171500-a-b-c");
  expect(new Set([submit().id, submit().id, submit().id]).size).toBe(3);
});

test("a patch's terms travel with it", () => {
  const terms = { test: false, folder: "lib", message: "two\nlines", protect: ["test/**"] };
  expect(termsOf(submit(terms).header)).toMatchObject(terms);
});

test("a verdict moves its patch, may be saved again after a crash, and goes with a retry", () => {
  const { inbox, id, end } = submit();
  expect(readVerdict(inbox, id).status).toBe("queued");
  end("rejected");
  end("rejected");
  expect([locatePatch(inbox, id).place, listVerdicts(inbox).length]).toEqual(["quarantine", 1]);
  requeue(inbox, locatePatch(inbox, id));
  expect([readVerdict(inbox, id).status, listVerdicts(inbox)]).toEqual(["queued", []]);
});

test("pruning keeps the newest that landed, and all that were rejected", () => {
  const sent = ["applied", "rejected", "applied"].map((status) => {
    const { id, end } = submit();
    end(status);
    return id;
  });
  pruneInbox(inboxPath(), 1);
  expect(sent.map((id) => readVerdict(inboxPath(), id)?.status)).toEqual([undefined, "rejected", "applied"]);
});

test("a claim keeps others off until it is given up, and an approval outlasts that", () => {
  const { inbox, id } = submit();
  const claim = takeClaim(inbox, id, { ...WANTED, approved: true });
  expect(takeClaim(inbox, id, WANTED)).toBeUndefined();
  abandonClaim(inbox, id, claim);
  expect(takeClaim(inbox, id, WANTED)).toMatchObject({ approved: true, crashes: 0 });
});

test.each([
  ["alone", 1],
  ["batch", 0],
])("a crash of a patch that ran as %s counts %i against it", (running, crashes) => {
  const { inbox, id } = submit();
  updateClaim(inbox, id, { ...takeClaim(inbox, id, WANTED), owner: DEAD, running });
  expect(takeClaim(inbox, id, WANTED)).toMatchObject({ crashes, suspect: true });
});

test("a dead claim is ours under an old host name, but not from another installation", () => {
  const { inbox, id } = submit();
  const renamed = { ...takeClaim(inbox, id, WANTED), owner: DEAD, host: "old-name" };
  expect([isAbandoned(renamed), isAbandoned({ ...renamed, installation: "another" })]).toEqual([true, false]);
});
