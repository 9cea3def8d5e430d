// The form that finds the cheapest subscription for a need.

import { inRegion, link, load, start } from "./server.js";

const MOST_TIES_SHOWN = 10;

function question(form) {
  const given = new FormData(form);
  const limits = [...form.querySelectorAll("[data-limit]")].filter((input) => input.value);
  return {
    features: given.getAll("feature"),
    // Amounts stay text, so that none is rounded.
    at_least: Object.fromEntries(limits.map((input) => [input.dataset.limit, input.value])),
    billing: given.get("billing") || null,
    max_add_ons: given.get("max_add_ons") || null,
    scale: given.has("scale"),
    limit: MOST_TIES_SHOWN,
  };
}

function narrowFeatures(text) {
  for (const box of document.querySelectorAll("#features input")) {
    box.parentElement.hidden = !box.checked && !box.value.toLowerCase().includes(text.toLowerCase());
  }
}

function setUp(form) {
  const answer = document.getElementById("answer");
  const search = document.getElementById("feature-search");
  const forgetAnswer = () => inRegion(answer, () => answer.replaceChildren());

  // An answer must not stay beside a need that it was not given for.
  form.addEventListener("input", ({ target }) =>
    target === search ? narrowFeatures(search.value) : forgetAnswer(),
  );
  form.addEventListener("reset", () => {
    narrowFeatures("");
    forgetAnswer();
  });
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    await inRegion(answer, async (signal) => {
      const job = await start(form.action, question(form), signal);
      const currency = encodeURIComponent(form.dataset.currency);
      await load(answer, link(`/parts/cheapest/${job}?currency=${currency}`), signal);
    });
    answer.scrollIntoView({ block: "nearest" });
  });
}

document.querySelectorAll("#need form").forEach(setUp);
