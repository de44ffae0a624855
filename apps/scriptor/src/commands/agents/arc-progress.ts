import { StringDecoder } from "node:string_decoder";
import { stripVTControlCharacters } from "node:util";
import type { ArcEvent, ArcOptions } from "@scriptor/arc";
import { note, paintFor, showStage, startProgress, warn, write } from "@scriptor/cli-kit";
import { safe } from "@scriptor/terminal";
import { describeRound } from "./arc-report.js";

const STEPS = { copying: "copying the project", agent: "the agent is working", verifying: "verifying" };

/** Shows on stderr what a run is doing, and what its agent prints. */
export function followArc(): Required<Pick<ArcOptions, "onEvent" | "onProgress" | "onOutput">> & { stop(): void } {
  const progress = startProgress();
  const decoders = { stdout: new StringDecoder(), stderr: new StringDecoder() };
  let [isInLine, lastStream] = [false, ""];
  const endLine = (): void => {
    if (isInLine) write(2, "\n");
    isInLine = false;
  };
  const stop = (): void => {
    endLine();
    progress.stop();
  };
  return {
    stop,
    onProgress: (stage, tests) => showStage(progress, stage, tests),
    onEvent(event: ArcEvent): void {
      stop();
      if (event.type === "stage") showStage(progress, event.stage);
      if (event.type === "warning") warn(event.message);
      if (event.type === "round") note(`round ${event.round.round}: ${describeRound(event.round)}`);
      if (event.type === "resume") note(`Resuming an unfinished run; rounds so far: ${event.rounds}.`);
      if (event.type !== "step") return;
      const step = `${event.round > 0 ? `round ${event.round}: ` : ""}${STEPS[event.step]}`;
      // The agent's output takes the place of the spinner, so it needs a heading that stays.
      if (event.step === "agent") note(step);
      progress.show(step, event.step !== "verifying");
    },
    onOutput(chunk, stream): void {
      progress.stop();
      if (stream !== lastStream) endLine();
      lastStream = stream;
      const text = stripVTControlCharacters(decoders[stream].write(chunk));
      for (const part of text.split(/(\r*\n|\r)/).filter(Boolean)) {
        const isEnd = /^[\r\n]/.test(part);
        write(2, (isInLine ? "" : paintFor(2)("dim", "  │ ")) + (isEnd ? "\n" : safe(part)));
        isInLine = !isEnd;
      }
    },
  };
}
