import { SettingsError } from "@scriptor/settings";

/** The token as it goes into a header. Throws `SettingsError`. */
export function checkToken(given: string | undefined): string {
  const token = given?.trim();
  if (!token)
    throw new SettingsError(
      "an HTTP inbox needs a bearer token; set SCRIPTOR_TOKEN to the same secret on both sides (make one with: openssl rand -hex 32)",
    );
  if (!/^[ -~]+$/.test(token)) throw new SettingsError("SCRIPTOR_TOKEN may hold only printable ASCII characters");
  return token;
}
