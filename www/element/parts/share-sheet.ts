// The share sheet of a tablet or a phone. A desktop's has no way to save a file, so it is not used.

export function hasShareSheet(data: ShareData): boolean {
  return matchMedia("(pointer: coarse)").matches && "canShare" in navigator && navigator.canShare(data);
}

/** Whether the share sheet took it, was shown and put away, or is still open from the tap before. */
export async function shared(data: ShareData): Promise<boolean> {
  if (!hasShareSheet(data)) return false;
  return navigator.share(data).then(
    () => true,
    ({ name }: Error) => name === "AbortError" || name === "InvalidStateError",
  );
}
