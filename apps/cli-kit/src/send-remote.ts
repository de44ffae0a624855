import { messageOf, ScriptorError } from "@scriptor/errors";
import { isFinal, type Verdict } from "@scriptor/inbox";
import { newParcelId, openParcel, type Parcel, type SendOptions } from "@scriptor/reception";
import { shellQuote } from "@scriptor/subprocess";
import { type Call, EXIT, UsageError, unknownInbox } from "./command.js";
import { explainError } from "./errors.js";
import { note, warn } from "./output.js";
import { startProgress } from "./progress.js";
import { findUnsent, keepUnsent, markSent } from "./unsent.js";
import { report } from "./verdicts.js";

type Carrier = (url: string, parcel: Parcel, options: SendOptions) => Promise<Verdict>;

const overHttp: Carrier = async (url, parcel, options) =>
  (await import("@scriptor/http-inbox")).sendOverHttp(url, parcel, { ...options, token: process.env.SCRIPTOR_TOKEN });

const overRedis: Carrier = async (url, parcel, options) => {
  const { parseRedisUrl, sendToRedis } = await import("@scriptor/redis-inbox");
  return sendToRedis(parseRedisUrl(url), parcel, options);
};

export function carrierFor(url: string): Carrier {
  if (/^rediss?:/i.test(url)) return overRedis;
  if (/^https?:/i.test(url)) return overHttp;
  throw unknownInbox();
}

/** `send`, for an inbox that is a URL. A patch that the other side does not take is kept in a file. */
export async function sendRemote(
  call: Call,
  url: string,
  patch: Uint8Array,
  label: string,
  { project, description }: Partial<Verdict>,
): Promise<number> {
  const carry = carrierFor(url);
  if (project === undefined)
    throw new UsageError("a remote inbox needs --project NAME, a name under [projects] on the receiving side");
  const parcel: Parcel = { project, patch, id: findUnsent(label, patch) ?? newParcelId(label) };
  const { message = description } = openParcel(parcel);

  const [signal, wait, progress] = [call.signal(), call.has("wait"), startProgress()];
  let isTaken = false;
  const onProgress = ({ id, status }: Verdict): void => {
    if (!isTaken) markSent(parcel.id);
    isTaken = true;
    if (wait)
      progress.show(status === "held" ? `held until its receiver runs: scriptor approve ${id}` : `${id} is queued`);
  };
  const onWarning = (text: string): void => {
    progress.stop();
    warn(text);
  };
  const verdict = await carry(url, parcel, { wait, signal, onProgress, onWarning })
    .finally(progress.stop)
    .catch((error) => {
      if (isTaken) throw error;
      const advice = keep(parcel);
      if (signal.aborted) note(advice);
      signal.throwIfAborted();
      const { code, message, hint, cause } = explainError(error);
      throw new ScriptorError(code, `${message}; ${advice}`, { hint, cause });
    });
  if (!isTaken && verdict.reason === "too-large") note(keep(parcel));
  else markSent(parcel.id);
  if (signal.aborted && wait && !isFinal(verdict)) return EXIT.done;
  // The next steps are commands on the receiving side, so none is shown.
  return report({ ...verdict, description: verdict.description ?? message }, call.json, false);
}

function keep(parcel: Parcel): string {
  try {
    const path = keepUnsent(parcel);
    return `the patch is kept in ${path} (send it to the same inbox with: scriptor submit ${shellQuote(path)} --project ${shellQuote(parcel.project)})`;
  } catch (error) {
    return `the patch could not be kept in a file either: ${messageOf(error)}`;
  }
}
