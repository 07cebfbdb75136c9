import { card, enter, expect, field, figure, goTo, openDesign, press, ready, test, visit } from "./page";

/** GM = 2.5 + 14²/60 − 5 = 0.767 m. */
const BOX = {
  plimsoll: 1,
  ship: { length_m: 95, breadth_m: 14, depth_m: 8, draught_m: 5 },
  hull: { kind: "box" },
  conditions: [{ kg_m: 5 }],
};

test("a teacher's link hides results until the student answers", async ({ page }) => {
  await openDesign(page, BOX);
  await goTo(page, "stability");
  await page.click("[data-action=lessons]");
  await press(page, "[data-action=exercise]");
  await enter(page, "/exercise/question", "Find GM <b>and</b> the deck-edge angle.");
  await enter(page, "/exercise/tolerance_percent", "1");
  await press(page, '[data-figure="upright/stability.gm"]');
  await page.selectOption(".exercise-editor select", "characteristics/criteria.deck_edge");
  await expect(page.locator(".question .number")).toHaveText(["0.767", "23.20"]);
  await page.click("text=Get the link");
  await expect(page.locator("dialog input[readonly]")).toHaveValue(/#./);
  const link = await page.locator("dialog input[readonly]").inputValue();

  await page.goto("about:blank");
  await visit(page, link);
  await expect(card(page, "exercise")).toContainText("Find GM <b>and</b>");
  await expect(card(page, "exercise")).toContainText("not a secure exam");
  // The margin of GM over the criterion's 0.15 m is 411 %.
  const secrets = /0\.76[67]|23\.[12]|411\.1/;
  for (const step of ["overview", "stability"]) {
    await goTo(page, step);
    await expect(figure(page, "stability.gm").locator(".number")).toHaveText("?");
    expect(await page.locator("main").innerText()).not.toMatch(secrets);
  }
  await press(page, '[data-figure="upright/stability.gm"]');
  await expect(page.locator(".working")).toContainText("Hidden until you answer");
  expect(await page.locator(".working").textContent()).not.toMatch(secrets);
  await press(page, ".working header button");

  const answer = async (index: number, typed: string) => {
    const question = page.locator(`[data-question="${index}"]`);
    await question.locator("input").fill(typed);
    await question.locator("input").press("Enter");
    await ready(page);
    return question;
  };
  await expect((await answer(0, "about one")).locator(".callout.warning")).toContainText("about one");
  await expect(figure(page, "upright/stability.gm")).toContainText("?");
  await expect(await answer(0, "٧٧ cm")).toContainText("0.77 m, is within tolerance");
  await expect(page.locator(".working .explanation .number").first()).toHaveText("0.767");
  await expect(figure(page, "criteria.deck_edge").last()).toContainText("?");
  await press(page, ".working header button");
  await expect(await answer(1, "23,5")).toContainText("outside the tolerance");
  await expect(figure(page, "characteristics/criteria.deck_edge")).toContainText("23.20");
});

test("answers are read in the units shown, and a lost result says so", async ({ page }) => {
  await page.evaluate(() => localStorage.setItem("plimsoll.units", "imperial"));
  await page.reload();
  await ready(page);
  const results = ["stability.gm", "nothing"].map((key) => ({ step: "stability", figure: `upright/${key}` }));
  await openDesign(page, { ...BOX, exercise: { results } });
  await expect(field(page, "/ship/breadth_m")).toHaveValue(/^45\.9/);
  await expect(page.locator('[data-question="1"]')).toContainText("does not give this result");
  await page.fill('[data-question="0"] input', "2.52");
  await press(page, '[data-question="0"] .primary');
  await expect(page.locator('[data-question="0"]')).toContainText("ft, is within tolerance");
});
