// A plan's tie to the fleet, and a fleet vessel's own versions.

import { button, byId, html, menu, show } from "./dom.js";
import { say, setup, tell } from "./page.js";
import { act } from "./saving.js";
import { sections } from "./sections.js";
import { adopt, on, store } from "./store.js";
import { view } from "./view.js";

async function ask(action, version, told) {
  const answer = await act(setup.urls.fleet, { action, version });
  if (!answer) return;
  setup.fleet = answer.fleet;
  drawTie();
  if (told) tell(say(told, answer.standing.origin));
}

function drawTie() {
  const { origin } = store.standing;
  const newer = origin?.newer;
  show(
    byId("newer"),
    newer &&
      html(
        "div",
        { class: "notice actions" },
        html("span", {}, say(origin.is_changed ? "newer_and_changed" : "newer", { ...origin, newer: newer.number })),
        button(say("take_version", newer), () => ask("take", newer.id, "vessel_taken")),
        button(say("keep_version", origin), () => ask("decline", newer.id)),
      ),
  );
  const isOnVessel = sections[view.section].paths[0].startsWith("vessel");
  const choices = setup.fleet.map((vessel) => [
    say("vessel_version", vessel),
    () => ask("take", vessel.id, "vessel_taken"),
  ]);
  show(
    byId("tie"),
    isOnVessel && [
      html(
        "span",
        { class: "hint" },
        origin ? say(origin.is_changed ? "changed_from_fleet" : "from_fleet", origin) : say("not_in_fleet"),
      ),
      choices.length > 0 && menu(say("take_from_fleet"), choices),
      origin?.is_changed && button(say("revise_in_fleet"), () => ask("revise", null, "given_to_fleet")),
      store.data.vessel &&
        (!origin || origin.is_changed) &&
        button(say("add_to_fleet"), () => ask("add", null, "given_to_fleet")),
    ],
  );
}

function drawVersion() {
  const { number, is_changed } = store.standing;
  show(
    byId("tie"),
    html(
      "span",
      { class: "hint" },
      number ? say(is_changed ? "changed_since_version" : "as_version", { number }) : say("no_version"),
    ),
    number && is_changed && button(say("discard_changes"), () => adopt(setup.published)),
  );
}

export function startFleet() {
  const draw = setup.fleet ? drawTie : "published" in setup && drawVersion;
  if (!draw) return;
  let drawn = null;
  const redraw = () => {
    const state = JSON.stringify([{ ...store.standing, saves: 0 }, view.section, Boolean(store.data.vessel)]);
    if (state !== drawn) draw();
    drawn = state;
  };
  on("standing", redraw);
  on("drawn", redraw);
}
