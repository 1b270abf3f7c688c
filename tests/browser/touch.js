// A finger on a drawing's handles.

import { settled } from "./fixtures.js";

export const handle = (page, name) => page.getByRole("application", { name, exact: true });

/** The answer to the present inputs, once the worker has given it. */
export async function answer(page) {
  await settled(page);
  return page.locator("jiban-calc").evaluate(({ answer }) => answer);
}

export async function centre(target) {
  const { x, y, width, height } = await target.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Puts a finger on a handle. It moves by pixels, rightward and upward from where it came down. */
export async function hold(page, name) {
  await answer(page);
  await handle(page, name).evaluate((element) => element.scrollIntoView({ block: "center" }));
  const [{ x, y }, devtools] = [await centre(handle(page, name)), await page.context().newCDPSession(page)];
  const touch = (type, ...touchPoints) => devtools.send("Input.dispatchTouchEvent", { type, touchPoints });
  await touch("touchStart", { x, y });
  return {
    move: (across, up) => touch("touchMove", { x: x + across, y: y - up }),
    lift: () => touch("touchEnd"),
  };
}

export async function drag(page, name, across, up) {
  const finger = await hold(page, name);
  for (const share of [0.5, 1]) await finger.move(share * across, share * up);
  await finger.lift();
  await answer(page);
}
