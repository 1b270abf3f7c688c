import { execFileSync } from "node:child_process";

/** Natively, with overflow checks and assertions on, and where Linux allows it within 2 GB. */
export function natively(requests) {
  execFileSync("cargo", ["build", "--locked", "--quiet", "--example", "calculate"]);
  const input = requests.map((request) => JSON.stringify(request)).join("\n");
  const program = `${process.env.CARGO_TARGET_DIR ?? "target"}/debug/examples/calculate`;
  const output = execFileSync("sh", ["-c", 'ulimit -v 2000000 2>/dev/null; exec "$0"', program], {
    input,
    maxBuffer: 1e9,
    timeout: 240_000,
  });
  return String(output)
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}
