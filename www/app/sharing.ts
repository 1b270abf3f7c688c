// The device's share sheet and clipboard.

/** Whether the share sheet took it, or was shown and put away. */
export async function shared(data: ShareData): Promise<boolean> {
  if (!matchMedia("(pointer: coarse)").matches || !("canShare" in navigator) || !navigator.canShare(data)) return false;
  return navigator.share(data).then(
    () => true,
    (error: Error) => error.name === "AbortError",
  );
}

export async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}
